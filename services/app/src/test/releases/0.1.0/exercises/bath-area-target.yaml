format: 1
title: An area target
text: |
  Before a network is drawn, the composite curves already say about how much surface it will need. Add the utilities to
  them, cut the diagram into enthalpy intervals, and let heat pass straight down in each:

  $$A = \sum_k \frac{1}{\Delta T_{\mathrm{lm},k}} \sum_i \frac{q_i}{h_i}.$$

  The inner sum is over every hot and cold stream of interval $k$. Take $\Delta T_\mathrm{min} = {{dtMin}}$.

givens:
  dtMin: {value: 10 K, vary: [8, 10, 12]}
  steam: {value: 220 °C, vary: [210, 220, 230]}

streams:
  H1:
    supply: {value: 180 °C, vary: [170, 175, 180]}
    target: {value: 50 °C, vary: [45, 50, 55]}
    cp: {value: 20 kW/K, vary: [18, 20, 22]}
    h: {value: 0.4 kW/(m² K), vary: [0.25, 0.4, 0.5]}
  C1:
    supply: {value: 40 °C, vary: [30, 35, 40]}
    target: {value: 130 °C, vary: [130, 140]}
    cp: {value: 12 kW/K, vary: [10, 12]}
    h: {value: 0.8 kW/(m² K), vary: [0.8, 1]}
  C2:
    supply: {value: 100 °C, vary: [95, 100, 105]}
    target: {value: 190 °C, vary: [185, 190]}
    cp: {value: 20 kW/K, vary: [18, 20, 24]}
    h: {value: 0.5 kW/(m² K), vary: [0.4, 0.5]}

utilities:
  Steam: {kind: hot, supply: steam, h: 4 kW/(m² K)}
  Water: {kind: cold, supply: 15 °C, target: 25 °C, h: 1 kW/(m² K)}

steps:
  targets: targeting(streams, dtMin)
  units: unitTarget(streams, dtMin)
  area: areaTarget(streams, dtMin)
  each: {formula: area / units.atMaximumRecovery, symbol: 'A_\mathrm{unit}'}

require:
  - targets.coldUtility > 2.1 * dtMin * H1.cp
  - targets.hotUtility > targets.coldUtility + 100 kW
avoid: common-mistakes

parts:
  hotUtility: {ask: What is the hot utility target?, answer: targets.hotUtility, unit: kW}
  coldUtility: {ask: What is the cold utility target?, answer: targets.coldUtility, unit: kW}
  composites:
    ask: Draw the composite curves of the three streams, placed at the targets.
    points: 2
    curve: {kind: composite, of: targets}
  area:
    ask: What is the area target, with the heater and the cooler?
    unit: m²
    points: 5
    hints:
      - The cooling water fills the gap under the hot curve's cold end, and the steam the gap over the cold curve's hot end.
      - Cut at every corner of either curve, and find the other curve's temperature there from a heat balance.
      - Where two cold streams share an interval, they share its heat in the ratio of their CPs.
  units: {ask: What is the fewest number of units at maximum recovery?, answer: units.atMaximumRecovery}
  each: {ask: How large is the average unit?, unit: m²}

tests:
  - answers: {hotUtility: 760, coldUtility: 480, area: 517.3, units: 5, each: 103.5}
    expect: {hotUtility: correct, coldUtility: correct, area: correct, units: correct, each: correct}
