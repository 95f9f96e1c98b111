format: 1
title: Energy targets
text: |
  The table lists the streams of a process that must be heated or cooled. They may exchange heat with one another, and utilities do the rest. Find how little utility will do, with $\Delta T_\mathrm{min} = {{dtMin}}$.

givens:
  dtMin: {value: 10 K, vary: [10, 12, 16, 20], label: Minimum approach, symbol: '\Delta T_\mathrm{min}'}

streams:
  H1:
    supply: {value: 210 °C, vary: {from: 200, to: 220, step: 5}}
    target: {value: 50 °C, vary: {from: 40, to: 60, step: 5}}
    cp: {value: 20 kW/K, vary: {from: 18, to: 23, step: 1}}
  H2:
    supply: {value: 160 °C, vary: {from: 150, to: 170, step: 5}}
    target: {value: 60 °C, vary: {from: 50, to: 70, step: 5}}
    cp: {value: 40 kW/K, vary: {from: 36, to: 46, step: 2}}
  C1:
    supply: {value: 40 °C, vary: {from: 30, to: 50, step: 5}}
    target: {value: 170 °C, vary: {from: 160, to: 180, step: 5}}
    cp: {value: 25 kW/K, vary: {from: 22, to: 28, step: 1}}
  C2:
    supply: {value: 110 °C, vary: {from: 100, to: 120, step: 5}}
    target: {value: 190 °C, vary: {from: 180, to: 200, step: 5}}
    cp: {value: 45 kW/K, vary: {from: 39, to: 51, step: 2}}

steps:
  targets: targeting(streams, dtMin)

avoid: common-mistakes

parts:
  hotUtility:
    ask: What is the least heating that the process needs from outside?
    answer: targets.hotUtility
    points: 3
    hints:
      - Shift the hot streams down and the cold streams up, each by $\Delta T_\mathrm{min}/2$ unless it has a contribution of its own.
      - Find the surplus of each interval between the shifted temperatures, and add the surpluses up from the top.
      - No heat flow in the cascade may be negative. How much must enter at the top to make that so?
  coldUtility:
    ask: What is the least cooling?
    answer: targets.coldUtility
    points: 2
    hints: [It is what leaves the bottom of the cascade once the hot utility has been added at the top.]
  pinchShifted:
    ask: At what shifted temperature is the pinch?
    answer: targets.pinchShifted
    hints: [Look for the place where the finished cascade carries no heat.]
