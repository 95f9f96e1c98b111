format: 1
title: Energy against capital
text: |
  A closer approach saves utility, and costs surface. Find the balance for one hot and one cold stream, with a heater and a
  cooler to finish them. All three units have $U = {{u}}$.

  A unit of $A$ m² costs ${{fixed}} + {{coefficient}}\,A^{{exponent}}$ a year. As in any cost target, share the total area
  evenly among the units.

givens:
  dtMin: {value: 10 K, vary: [10, 15]}
  u: {value: 500 W/(m² K), vary: [400, 500, 600]}
  fixed: {value: 8000, vary: [6000, 8000, 10000]}
  coefficient: {value: 900, vary: [800, 900, 1000, 1200]}
  exponent: 0.8
  steamPrice: {value: 120, vary: [90, 100, 120]}

streams:
  H1: {supply: {value: 160 °C, vary: [155, 160, 165]}, target: 45 °C, cp: {value: 30 kW/K, vary: [28, 30, 32]}}
  C1: {supply: {value: 55 °C, vary: [55, 60]}, target: 170 °C, cp: {value: 40 kW/K, vary: [38, 40, 44]}}

utilities:
  Steam: {kind: hot, supply: 210 °C, pricePerKwYear: steamPrice}
  Water: {kind: cold, supply: 10 °C, target: 20 °C, pricePerKwYear: 15}

steps:
  cost: costTarget(streams, dtMin, fixed, coefficient, exponent, u)
  best: bestDtMin(streams, 2 K, 32 K, fixed, coefficient, exponent, u)

require:
  - 7 K < best.dtMin < 22 K
avoid: common-mistakes

parts:
  hotUtility:
    ask: 'At $\Delta T_\mathrm{min} = {{dtMin}}$, how much heating is needed?'
    answer: cost.hotUtility
    unit: kW
    hints: ['The hot stream has the smaller CP, so the streams come closest where it leaves the exchanger.']
  coldUtility: {ask: How much cooling?, answer: cost.coldUtility, unit: kW}
  area:
    ask: What area do the three units have together?
    answer: cost.area
    unit: m²
    points: 2
    hints: [Each has its own duty and its own logarithmic mean.]
  energyCost: {ask: What do the utilities cost in a year?, answer: cost.energyCost}
  capitalCost: {ask: What do the units cost in a year?, answer: cost.capitalCost, hints: [Cost a unit with a third of the area. There are three of them.]}
  totalCost: {ask: What is the total?, answer: cost.totalCost}
  sweep:
    ask: Repeat this for other approaches.
    points: 3
    table:
      sweep: dtMin
      heading: $\Delta T_\mathrm{min}$
      values: [4, 8, 20, 30]
      columns:
        energyCost: {heading: Energy, answer: cost.energyCost}
        capitalCost: {heading: Capital, answer: cost.capitalCost}
        totalCost: {heading: Total, answer: cost.totalCost}
    hints: ['Set the first calculation up in a spreadsheet, or use [the lab](/lab/utilities).']
  best:
    ask: About which $\Delta T_\mathrm{min}$ costs least?
    answer: best.dtMin
    unit: K
    tolerance: 1.5 K
    hints: [The least is flat. Try a few more values round your cheapest row.]
  dearer:
    ask: If steam became dearer, what would happen to the best $\Delta T_\mathrm{min}$?
    choices:
      smaller: {text: It would get smaller., why: 'Each kelvin then wastes more money, so more surface pays.'}
      same: {text: It would stay., why: The least lies where the two slopes cancel. Which of them has changed?}
      larger: {text: It would get larger., why: A wider approach buys more steam.}
    answer: smaller

tests:
  - answers: {hotUtility: 1750, coldUtility: 600, area: 381.2, energyCost: 219000, capitalCost: 154196}
    expect: {hotUtility: correct, coldUtility: correct, area: correct, energyCost: correct, capitalCost: correct}
  - answers: {energyCost: 210000}
    expect: {energyCost: cooling-cost-omitted}
