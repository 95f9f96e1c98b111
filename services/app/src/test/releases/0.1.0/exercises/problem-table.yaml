format: 1
title: The problem table
credit: Data from Chemical Engineering Design, p. 125.
text: |
  Set up the problem table for these four streams, with $\Delta T_\mathrm{min} = {{dtMin}}$, and cascade the heat
  from the hottest interval to the coldest.

  Some books tabulate each interval's surplus, $(\sum CP_\mathrm{hot} - \sum CP_\mathrm{cold})\,\Delta T$, and others
  its deficit, which has the opposite sign. Either is right if you keep to it. Give the targets as positive amounts.

givens:
  dtMin: {value: 20 K, vary: [10, 16, 20, 24]}

streams:
  H1:
    supply: {value: 180 °C, vary: {from: 170, to: 200, step: 5}}
    target: {value: 40 °C, vary: [35, 40, 45, 50]}
    cp: {value: 40 kW/K, vary: {from: 36, to: 46, step: 2}}
  H2:
    supply: {value: 150 °C, vary: {from: 140, to: 160, step: 5}}
    target: {value: 60 °C, vary: [55, 60, 65]}
    cp: {value: 30 kW/K, vary: {from: 26, to: 36, step: 2}}
  C1:
    supply: {value: 30 °C, vary: [25, 30, 35]}
    target: {value: 180 °C, vary: {from: 170, to: 190, step: 5}}
    cp: {value: 60 kW/K, vary: {from: 54, to: 64, step: 2}}
  C2:
    supply: {value: 80 °C, vary: {from: 75, to: 95, step: 5}}
    target: {value: 160 °C, vary: {from: 150, to: 165, step: 5}}
    cp: {value: 20 kW/K, vary: {from: 18, to: 28, step: 2}}

steps:
  targets: targeting(streams, dtMin)

require:
  - targets.coldUtility > 300 kW
  - targets.hotUtility > targets.coldUtility + 300 kW
avoid: common-mistakes

parts:
  table:
    ask: Fill in the problem table.
    points: 5
    table: {cascade: targets, columns: [width, netCp, surplus, fromZero, heatFlow]}
    hints:
      - The interval boundaries are the supply and target temperatures, each shifted by $\Delta T_\mathrm{min}/2$.
      - Sketch the streams as arrows beside the boundaries, to see which of them are in each interval.
      - Start the cascade with no heat at the top. Then run it again, with just enough added that no flow is negative.
  hotUtility:
    ask: What is the hot utility target?
    answer: targets.hotUtility
    unit: kW
    points: 2
    hints: [The most negative heat flow of the cascade from zero tells you what to add.]
  coldUtility:
    ask: What is the cold utility target?
    answer: targets.coldUtility
    unit: kW
    hints: [The two targets differ by the overall heat balance of the four streams. Use that as a check.]
  pinchShifted:
    ask: At what shifted temperature is the pinch?
    answer: targets.pinchShifted
    unit: °C
    hints: [Run the cascade again with the hot utility added, and look for a zero.]
  grandComposite:
    ask: Draw the grand composite curve.
    points: 2
    curve: {kind: grand-composite, of: targets}
    hints: [It is the last column of your table against the first.]

tests:
  # The book's own table, in deficits.
  - answers:
      table:
        - [190, '', '', '', 0, 2900]
        - [170, 20, 60, 1200, -1200, 1700]
        - [140, 30, 40, 1200, -2400, 500]
        - [90, 50, 10, 500, -2900, 0]
        - [50, 40, -10, -400, -2500, 400]
        - [40, 10, 20, 200, -2700, 200]
        - [30, 10, -40, -400, -2300, 600]
      grandComposite: [[2900, 190], [1700, 170], [500, 140], [0, 90], [400, 50], [200, 40], [600, 30]]
    expect: {table: correct, grandComposite: correct}
  - answers: {hotUtility: 2900, coldUtility: 600, pinchShifted: 90}
    expect: {hotUtility: correct, coldUtility: correct, pinchShifted: correct}
  - answers: {hotUtility: -2900}
    expect: {hotUtility: sign-reversed}
  # The overall balance and every shift that is too small give this, so no single mistake is named.
  - answers: {hotUtility: 2300, coldUtility: 0}
    expect: {hotUtility: incorrect, coldUtility: follow-through}
