format: 1
title: Retrofitting a reactor's heat recovery
credit: Data from an unsigned course solution.
text: |
  A reactor's hot effluent preheats both its feed and a recycle stream. Today the effluent first passes exchanger
  **HX1**, where it heats the feed to {{feedAfterHx1}}, and then **HX2**, where it heats the recycle to
  {{recycleAfterHx2}}. A heater on each cold stream and a cooler on the effluent take the streams the rest of the way.

  Both exchangers run in counterflow, with $U = {{u}}$. Work out the plant as it stands, then find what it could
  reach with $\Delta T_\mathrm{min} = {{dtMin}}$.

givens:
  dtMin: {value: 10 K, vary: [10, 12, 16], symbol: '\Delta T_\mathrm{min}'}
  u: {value: 100 W/(m² K), vary: {from: 80, to: 160, step: 10}, symbol: U}
  feedAfterHx1: {value: 145 °C, vary: {from: 135, to: 155, step: 5}, symbol: 'T_\mathrm{Feed,1}'}
  recycleAfterHx2: {value: 100 °C, vary: {from: 85, to: 105, step: 5}, symbol: 'T_\mathrm{Recycle,2}'}

streams:
  Effluent:
    supply: {value: 180 °C, vary: {from: 175, to: 190, step: 5}}
    target: {value: 40 °C, vary: [35, 40, 45]}
    cp: {value: 6 kW/K, vary: [6, 6.5, 7, 7.5]}
  Feed:
    supply: {value: 25 °C, vary: [20, 25, 30]}
    target: {value: 200 °C, vary: [200, 205, 210]}
    cp: {value: 3 kW/K, vary: [2.5, 3, 3.5]}
  Recycle:
    supply: {value: 40 °C, vary: [40, 45, 50]}
    target: {formula: Feed.target}
    cp: {value: 2 kW/K, vary: [1.5, 2, 2.2]}

figure:
  network:
    units:
      - {name: HX1, hot: Effluent, cold: Feed, coldOut: feedAfterHx1}
      - {name: HX2, hot: Effluent, cold: Recycle, coldOut: recycleAfterHx2}
      - {name: HU1, cold: Feed}
      - {name: HU2, cold: Recycle}
      - {name: CU, hot: Effluent}
    paths: {Effluent: [HX1, HX2, CU], Feed: [HX1, HU1], Recycle: [HX2, HU2]}

steps:
  dutyHx1:
    explain: The cold side of each exchanger is known, which fixes its duty. The effluent gives up the same heat.
    formula: Feed.cp * (feedAfterHx1 - Feed.supply)
    symbol: Q_1
  effluentAfterHx1: {formula: Effluent.supply - dutyHx1 / Effluent.cp, symbol: 'T_\mathrm{Effluent,1}'}
  dutyHx2: {formula: Recycle.cp * (recycleAfterHx2 - Recycle.supply), symbol: Q_2}
  effluentAfterHx2: {formula: effluentAfterHx1 - dutyHx2 / Effluent.cp, symbol: 'T_\mathrm{Effluent,2}'}
  feedHeater:
    explain: The heaters and the cooler close the gap between where each stream has got to and its target.
    formula: Feed.cp * (Feed.target - feedAfterHx1)
    symbol: 'Q_\mathrm{H,Feed}'
  recycleHeater: {formula: Recycle.cp * (Recycle.target - recycleAfterHx2), symbol: 'Q_\mathrm{H,Recycle}'}
  cooler: {formula: Effluent.cp * (effluentAfterHx2 - Effluent.target), symbol: 'Q_\mathrm{C}'}
  lmtdHx1:
    explain: In counterflow the hot inlet faces the cold outlet, and the hot outlet faces the cold inlet.
    formula: lmtd(hotIn = Effluent.supply, hotOut = effluentAfterHx1, coldIn = Feed.supply, coldOut = feedAfterHx1)
    symbol: '\Delta T_\mathrm{lm,1}'
  lmtdHx2:
    formula: lmtd(hotIn = effluentAfterHx1, hotOut = effluentAfterHx2, coldIn = Recycle.supply, coldOut = recycleAfterHx2)
    symbol: '\Delta T_\mathrm{lm,2}'
  areaHx1:
    explain: Each area follows from $Q = UA\,\Delta T_\mathrm{lm}$, with $U$ in kW to match the duty.
    formula: dutyHx1 / (u * lmtdHx1)
    symbol: A_1
  areaHx2: {formula: dutyHx2 / (u * lmtdHx2), symbol: A_2}
  targets:
    explain: The targets depend on the streams alone, not on the exchangers that are there today.
    formula: targeting(streams, dtMin)
  crossPinch:
    explain: Heat that crosses the pinch, here from heaters that work below it, is what the plant buys beyond its target.
    formula: feedHeater + recycleHeater - targets.hotUtility
    symbol: 'Q_\mathrm{cross}'

require:
  - effluentAfterHx1 - recycleAfterHx2 >= dtMin
  # The ends must differ enough for an arithmetic mean to be wrong.
  - effluentAfterHx2 - Recycle.supply >= 1.8 * (effluentAfterHx1 - recycleAfterHx2)
  - effluentAfterHx1 - Feed.supply >= 1.8 * (Effluent.supply - feedAfterHx1)
  - targets.coldUtility > 50 kW
  - abs(targets.hotUtility - targets.coldUtility) >= 5 kW
avoid: common-mistakes

parts:
  effluentAfterHx1:
    ask: At what temperature does the effluent leave HX1?
    unit: °C
    hints: ['Find the duty of HX1 from the feed, whose inlet and outlet you know.']
  effluentAfterHx2: {ask: At what temperature does it leave HX2?, unit: °C}
  feedHeater: {ask: What is the duty of the feed's heater?, unit: kW}
  recycleHeater: {ask: What is the duty of the recycle's heater?, unit: kW}
  cooler: {ask: What is the duty of the cooler?, unit: kW}
  lmtdHx1:
    ask: What is the logarithmic mean temperature difference of HX1?
    unit: K
    hints:
      - Sketch the exchanger with the streams running in opposite directions, and write the two temperatures at each end.
      - $\Delta T_\mathrm{lm} = (\Delta T_1 - \Delta T_2)/\ln(\Delta T_1/\Delta T_2)$, where $\Delta T_1$ and $\Delta T_2$ are the differences at the ends.
  lmtdHx2: {ask: What is the logarithmic mean temperature difference of HX2?, unit: K}
  areaHx1:
    ask: What area does HX1 have?
    unit: m²
    hints: ['Use $Q = UA\,\Delta T_\mathrm{lm}$, and mind that $U$ is given in watts.']
  areaHx2: {ask: What area does HX2 have?, unit: m²}
  hotUtility:
    ask: What is the least heating that any network for these streams needs?
    answer: targets.hotUtility
    unit: kW
    points: 2
    hints: [Forget the existing exchangers. Build the problem table from the three streams.]
  coldUtility: {ask: What is the least cooling?, answer: targets.coldUtility, unit: kW}
  pinchShifted: {ask: At what shifted temperature is the pinch?, answer: targets.pinchShifted, unit: °C}
  crossPinch:
    ask: How much heat does today's plant pass across the pinch?
    unit: kW
    hints: [Every kilowatt that crosses the pinch has to be bought as heating on top of the target.]
  network:
    ask: Design a new network that meets both utility targets.
    points: 5
    design:
      dtMin: dtMin
      u: u
      rubric: {feasible: 1, utility: 3}
    hints:
      - Count the hot and the cold streams just below the pinch. Can each cold stream have a partner of its own there?
      - Split the effluent, and give each branch a CP at least as large as that of the stream which it heats.
  fewerUnits:
    ask: The plant would rather buy some heat than another exchanger. Design a network that works, and still recovers heat, with only four units.
    points: 3
    design:
      dtMin: dtMin
      u: u
      rubric: {feasible: 1, units: {weight: 3, atMost: 4}}
    hints: [Follow a path from a heater through an exchanger to the cooler. Shift load along it until the exchanger has none.]

tests:
  - answers: {effluentAfterHx1: 120, effluentAfterHx2: 100, feedHeater: 165, recycleHeater: 200, cooler: 360}
    expect: {effluentAfterHx1: correct, effluentAfterHx2: correct, feedHeater: correct, recycleHeater: correct, cooler: correct}
  - answers: {lmtdHx1: 60.088, lmtdHx2: 36.410, areaHx1: 59.91, areaHx2: 32.96}
    expect: {lmtdHx1: correct, lmtdHx2: correct, areaHx1: correct, areaHx2: correct}
  - answers: {hotUtility: 150, coldUtility: 145, pinchShifted: 175, crossPinch: 215}
    expect: {hotUtility: correct, coldUtility: correct, pinchShifted: correct, crossPinch: correct}
  - answers: {areaHx2: 30}
    expect: {areaHx2: arithmetic-mean}
  - answers:
      network:
        units:
          - {name: HX1, hot: Effluent, cold: Feed, duty: 435}
          - {name: HX2, hot: Effluent, cold: Recycle, duty: 260}
          - {name: HU1, cold: Feed, duty: 90}
          - {name: HU2, cold: Recycle, duty: 60}
          - {name: CU, hot: Effluent, duty: 145}
        paths:
          Effluent:
            - split: [{fraction: 3.107 / 6, path: [HX1]}, {fraction: 2.893 / 6, path: [HX2, CU]}]
          Feed: [HX1, HU1]
          Recycle: [HX2, HU2]
      fewerUnits:
        units:
          - {name: HX1, hot: Effluent, cold: Feed, duty: 435}
          - {name: HU1, cold: Feed, duty: 90}
          - {name: HU2, cold: Recycle, duty: 320}
          - {name: CU, hot: Effluent, duty: 405}
        paths: {Effluent: [HX1, CU], Feed: [HX1, HU1], Recycle: [HU2]}
    expect: {network: correct, fewerUnits: correct}
