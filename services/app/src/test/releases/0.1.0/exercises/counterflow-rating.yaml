format: 1
title: Rating a counterflow exchanger
credit: Data from NTNU TKP4120 Prosessteknikk, exercise 8, 2013.
text: |
  An existing counterflow exchanger has $A = {{area}}$ and $U = {{u}}$. A hot stream of {{hotFlow}}, with
  $c_p = {{hotHeatCapacity}}$, enters at {{hotIn}}. A cold stream of {{coldFlow}}, with $c_p = {{coldHeatCapacity}}$,
  enters at {{coldIn}}.

  Neither outlet is known, and both stand inside the mean temperature difference of

  $$Q = UA\,\Delta T_\mathrm{lm}.$$

  Write an energy balance for each stream and solve the two together. With a numerical solver, start from outlets of
  {{hotGuess}} for the hot stream and {{coldGuess}} for the cold.

givens:
  hotFlow: {value: 3 kg/s, vary: {from: 2.5, to: 4, step: 0.25}, symbol: '\dot m_\mathrm{h}'}
  hotHeatCapacity: {value: 1200 J/(kg K), vary: [1100, 1200, 1300, 1400], symbol: 'c_{p,\mathrm{h}}'}
  hotIn: {value: 70 °C, vary: {from: 70, to: 95, step: 5}}
  coldFlow: {value: 5 kg/s, vary: {from: 4, to: 6.5, step: 0.5}, symbol: '\dot m_\mathrm{c}'}
  coldHeatCapacity: {value: 1500 J/(kg K), vary: [1400, 1500, 1600, 1800], symbol: 'c_{p,\mathrm{c}}'}
  coldIn: {value: 20 °C, vary: [10, 15, 20, 25]}
  u: {value: 150 W/(m² K), vary: {from: 120, to: 160, step: 10}, symbol: U}
  area: {value: 90 m², vary: {from: 60, to: 95, step: 5}, symbol: A}
  hotGuess: {formula: hotIn - 5 K}
  coldGuess: {formula: coldIn + 6 K}

figure:
  exchanger: {arrangement: counterflow, hotIn: hotIn, coldIn: coldIn}

steps:
  hotCp:
    explain: First gather the constants of the two balances, all in kilowatts.
    formula: hotFlow * hotHeatCapacity
    symbol: 'CP_\mathrm{h}'
  coldCp: {formula: coldFlow * coldHeatCapacity, symbol: 'CP_\mathrm{c}'}
  ua: {formula: u * area, symbol: UA}
  exchanger: rating(hotIn, hotCp, coldIn, coldCp, ua, hotGuess = hotGuess, coldGuess = coldGuess)

require:
  - coldCp > 1.4 * hotCp
  - exchanger.hotOutlet - coldIn > 3 K
  - exchanger.coldOutlet - exchanger.hotOutlet > 3 K
avoid: common-mistakes

parts:
  hotOutlet:
    ask: At what temperature does the hot stream leave?
    answer: exchanger.hotOutlet
    unit: °C
    points: 2
    hints:
      - The heat that the hot stream gives up, the heat that the cold stream takes in and $UA\,\Delta T_\mathrm{lm}$ are all the same.
      - In counterflow the end differences are $T_\mathrm{h,in} - T_\mathrm{c,out}$ and $T_\mathrm{h,out} - T_\mathrm{c,in}$.
      - If your solver fails, it has probably tried outlets that cross. Guess closer, or use the effectiveness-NTU method.
  coldOutlet:
    ask: At what temperature does the cold stream leave?
    answer: exchanger.coldOutlet
    unit: °C
    points: 2
    hints: [In counterflow the cold stream may well leave warmer than the hot stream does.]
  lmtd: {ask: What is the logarithmic mean temperature difference?, answer: exchanger.lmtd, unit: K}
  duty:
    ask: How much heat is transferred?
    answer: exchanger.duty
    unit: kW
    hints: ['Either balance gives it, and the other is your check. The data are in joules and watts.']
  sweep:
    ask: Repeat the calculation for other flows of the cold stream, with $U$ unchanged.
    points: 4
    table:
      sweep: coldFlow
      heading: Cold flow
      values: [2.5, 4, 5, 5.5, 6, 6.5]
      columns:
        hotOutlet: {heading: Hot outlet, answer: exchanger.hotOutlet}
        coldOutlet: {heading: Cold outlet, answer: exchanger.coldOutlet}
        duty: {heading: Duty, answer: exchanger.duty}
    hints:
      - Only the cold stream's CP changes from row to row. Each row's outlets make a good guess for the next.
      - More cold flow takes more heat, but each further kilogram helps less than the one before.

tests:
  - answers:
      sweep:
        - [29.909, 58.487, 144.33]
        - [25.152, 46.909, 161.45]
        - [23.970, 42.094, 165.71]
        - [23.594, 40.250, 167.06]
        - [23.301, 38.680, 168.12]
        - [23.068, 37.329, 168.95]
    expect: {sweep: correct}
  - answers: {sweep: [[58.487, 29.909, 144.33], [46.909, 25.152, 161.45], [42.094, 23.970, 165.71]]}
    expect: {sweep: hot-cold-swapped}
  - answers: {hotOutlet: 116.03}
    expect: {hotOutlet: balance-sign-reversed}
  - answers: {hotOutlet: 23.970, coldOutlet: 42.094, lmtd: 12.275, duty: 165.71}
    expect: {hotOutlet: correct, coldOutlet: correct, lmtd: correct, duty: correct}
  - answers: {hotOutlet: 36.35, coldOutlet: 36.15, duty: 121.1}
    expect: {hotOutlet: parallel-flow-assumed, coldOutlet: follow-through, duty: follow-through}
  - answers: {duty: 165710}
    expect: {duty: unit-scale}
