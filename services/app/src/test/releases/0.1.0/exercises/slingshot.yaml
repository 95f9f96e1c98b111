format: 1
title: A vapour-compression still
credit: Data from ChE-304, problem set 7.
text: |
  A still makes drinking water and burns no fuel. The feed is warmed to its boiling point and boiled. A compressor raises the vapour's
  pressure, so that it condenses at {{condensing}} and can boil the feed that follows. The product then cools to the
  temperature at which the feed came.

  All heats are for one kilogram of water. Boiling and condensing pass heat easily and a gas does not, so each stream has
  its own contribution to the approach. Take the CP of each stream as constant, and keep its figures: the targets are
  small differences between large loads.

givens:
  feed: {value: 25 °C, vary: [10, 15, 20, 25]}
  condensing: {value: 117 °C, vary: [113, 117, 121, 125]}
  superheat: {value: 40 K, vary: [32, 36, 40, 44, 48]}
  compressed: {formula: condensing + superheat}
  # Straight lines through the steam table, near these temperatures.
  hFeed: {formula: 4.2 kJ/(kg K) * (feed - 0 °C)}
  hLiquid: {formula: 495 kJ/kg + 4.25 kJ/(kg K) * (condensing - 117 °C)}
  hVapour: {formula: 2703 kJ/kg + 1.5 kJ/(kg K) * (condensing - 117 °C)}
  hCompressed: {formula: hVapour + 2.05 kJ/(kg K) * superheat}

streams:
  preheat: {supply: {formula: feed}, target: 100 °C, duty: {formula: 419 kJ/kg - hFeed}, dtContribution: 2 K}
  boil: {supply: 100 °C, target: 100 °C, kind: cold, duty: 2257 kJ/kg, dtContribution: 1 K}
  desuperheat:
    supply: {formula: compressed}
    target: {formula: condensing}
    duty: {formula: hCompressed - hVapour}
    dtContribution: {value: 4 K, vary: [4, 5, 6]}
  condense: {supply: {formula: condensing}, target: 117 °C, kind: hot, duty: {formula: hVapour - hLiquid}, dtContribution: 1 K}
  subcool: {supply: {formula: condensing}, target: {formula: feed}, duty: {formula: hLiquid - hFeed}, dtContribution: 2 K}

figure:
  flowsheet:
    units:
      Preheater: {shape: exchanger, at: [1.5, 1]}
      Boiler: {shape: exchanger, at: [3.5, 1]}
      Compressor: {shape: compressor, at: [5, 0]}
    lines:
      - {through: [[0, 1], Preheater], kind: cold, label: "Feed, {{feed}}\n{{hFeed}}"}
      - {through: [Preheater, Boiler], kind: cold, label: "100 °C\n419 kJ/kg"}
      - {through: [Boiler, [5, 1], Compressor], kind: cold, label: "Vapour\n2676 kJ/kg"}
      - {through: [Compressor, [3.5, 0], Boiler], kind: hot, label: "{{compressed}}\n{{hCompressed}}"}
      - {through: [Boiler, [3.5, 2], [1.5, 2], Preheater], kind: hot, label: "Liquid, {{condensing}}\n{{hLiquid}}"}
      - {through: [Preheater, [1.5, 0], [0, 0]], kind: hot, label: Product}

steps:
  targets: targeting(streams)
  closestApproach: closestApproach(streams)
  exitTemperature:
    explain: With no cooler, the heat that it would have taken stays in the product.
    formula: temperatureFor(streams, subcool.target, coldUtility = 0 kJ/kg)
    or: subcool.target + targets.coldUtility / subcool.cp
    symbol: 'T_\mathrm{exit}'

avoid: common-mistakes

parts:
  shifted:
    ask: Shift each stream by its own contribution.
    points: 2
    table: {shifted: targets}
    hints: [Hot streams move down and cold streams up. The vapour and the product are the hot streams here.]
  cascade:
    ask: Fill in the problem table. Give a phase change a second row at the same temperature, or 0.01 K below.
    points: 4
    table: {cascade: targets, columns: [surplus, fromZero, heatFlow]}
    hints:
      - A stream's CP is its heat over its change in temperature. A phase change has none, and enters as one step.
      - Two of the intervals are only one kelvin wide. Do not lose them.
  hotUtility:
    ask: How much heating does the still need?
    answer: targets.hotUtility
    unit: kJ/kg
    hints: [Does the cascade from zero ever turn negative?]
  coldUtility:
    ask: How much cooling?
    answer: targets.coldUtility
    unit: kJ/kg
    points: 2
    hints: [Check it against the work that the compressor puts into each kilogram.]
  pinch:
    ask: Where is the pinch?
    choices:
      boiling: {text: At the boiling point of the feed., why: 'The cascade is lowest near there, but it still carries heat.'}
      condensing: {text: Where the vapour condenses., why: Look at the heat that flows down past that temperature.}
      none: {text: There is none., why: 'The cascade is zero only at its very top, so this is a threshold problem.'}
    answer: none
  composites:
    ask: Sketch the composite curves, placed at the targets.
    points: 2
    curve: {kind: composite, of: targets}
    hints: ['A phase change is a level stretch. If the hot curve starts at zero heat, the cold one starts at the cold utility target.']
  closestApproach:
    ask: How close do those curves come?
    unit: K
    hints: [Use the actual temperatures. Look at the corners and at the two level stretches.]
  grandComposite:
    ask: Sketch the grand composite curve.
    points: 2
    curve: {kind: grand-composite, of: targets}
    hints: [It is the last column of the problem table against the first.]
  exitTemperature:
    ask: At what temperature does the product leave if no utility at all is used?
    unit: °C
    points: 2
    tolerance: 0.25 K
    hints: [The product keeps the heat that the cold utility would have taken.]

tests:
  - answers: {hotUtility: 0, coldUtility: 109, closestApproach: 17, exitTemperature: 50.71, pinch: none}
    expect: {hotUtility: correct, coldUtility: correct, closestApproach: correct, exitTemperature: correct, pinch: correct}
  - answers:
      shifted: [[27, 102], [101, 101], [153, 113], [116, 116], [115, 23]]
      grandComposite:
        [[0, 153], [75.85, 116], [2283.85, 116], [2285.9, 115], [2298.48, 113], [2345.11, 102], [2345.16, 101], [88.16, 101], [92.04, 27], [109, 23]]
    expect: {shifted: correct, grandComposite: correct}
  # Each phase change spread over 0.01 K.
  - answers:
      cascade:
        - [153, '', 0, 0]
        - [116, 75.85, 75.85, 75.85]
        - [115.99, 2208.02, 2283.87, 2283.87]
        - [115, 2.03, 2285.9, 2285.9]
        - [113, 12.58, 2298.48, 2298.48]
        - [102, 46.63, 2345.11, 2345.11]
        - [101.01, 0.05, 2345.16, 2345.16]
        - [101, -2257, 88.16, 88.16]
        - [27, 3.88, 92.04, 92.04]
        - [23, 16.96, 109, 109]
    expect: {cascade: correct}
  - answers: {coldUtility: 106.4, exitTemperature: 50.3}
    expect: {coldUtility: rounded-too-early, exitTemperature: follow-through}
  - answers: {exitTemperature: 50.3}
    expect: {exitTemperature: rounded-too-early}
