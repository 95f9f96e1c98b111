format: 1
title: A threshold problem
text: |
  An exothermic process has far more heat than its cold streams need. At $\Delta T_\mathrm{min} = {{dtMin}}$ it takes no
  heating at all. Find out how far the approach can be widened before that changes.

givens:
  dtMin: {value: 10 K, vary: [6, 8, 10]}
  wide: {value: 50 K, vary: [50, 56, 60]}

streams:
  H1:
    supply: {value: 220 °C, vary: [210, 220, 230]}
    target: {value: 60 °C, vary: [50, 60, 70]}
    cp: {value: 9 kW/K, vary: [8, 9, 10, 11]}
  C1:
    supply: {value: 30 °C, vary: [20, 25, 30]}
    target: {value: 150 °C, vary: [140, 150, 160]}
    cp: {value: 3 kW/K, vary: [2.5, 3, 3.5]}
  C2:
    supply: {value: 120 °C, vary: [110, 120, 130]}
    target: {value: 170 °C, vary: [160, 170, 175]}
    cp: {value: 10 kW/K, vary: [9, 10, 12]}

steps:
  targets: targeting(streams, dtMin)
  threshold: thresholdDtMin(streams)
  beyond:
    explain: Past the threshold there is a pinch, and both targets grow.
    formula: targeting(streams, wide)

require:
  - 1.5 * dtMin + 8 K < threshold < wide - 8 K
  - targets.hotUtility < 1 W
  - targets.coldUtility > 100 kW
avoid: common-mistakes

parts:
  coldUtility:
    ask: How much cooling does the process need?
    answer: targets.coldUtility
    unit: kW
    hints: ['With no heating, the overall heat balance is enough.']
  composites:
    ask: Draw the composite curves, placed so that no heating is needed.
    points: 3
    curve: {kind: composite, of: targets}
    hints: [The two curves end at the same heat.]
  threshold:
    ask: What is the largest $\Delta T_\mathrm{min}$ at which no heating is needed?
    unit: K
    points: 2
    hints: [It is the closest approach of the curves as you have placed them. Try each corner of the cold curve.]
  below:
    ask: What happens to the cooling if $\Delta T_\mathrm{min}$ is halved?
    choices:
      falls: {text: It falls., why: The cold streams already get all their heat from the hot one. Where would more of it go?}
      stays: {text: It stays the same., why: 'Below the threshold the targets are set by the overall heat balance, not by the approach.'}
      rises: {text: It rises., why: A closer approach never takes more utility.}
    answer: stays
  wideCascade:
    ask: Now take $\Delta T_\mathrm{min} = {{wide}}$, and cascade the heat.
    points: 2
    table: {cascade: beyond, columns: [surplus, fromZero, heatFlow]}
  wideHeating: {ask: How much heating is needed then?, answer: beyond.hotUtility, unit: kW}
  wideCooling: {ask: And how much cooling?, answer: beyond.coldUtility, unit: kW}

tests:
  - answers: {coldUtility: 580, threshold: 34.44, below: stays, wideHeating: 140, wideCooling: 720}
    expect: {coldUtility: correct, threshold: correct, below: correct, wideHeating: correct, wideCooling: correct}
  - answers: {composites: {hot: [[0, 60], [1440, 220]], cold: [[0, 30], [270, 120], [660, 150], [860, 170]]}}
    expect: {composites: curves-not-slid-apart}
