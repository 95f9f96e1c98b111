format: 1
title: A fouled preheat train
text: |
  Crude oil passes two counterflow exchangers on its way to a furnace. **E1** has {{area1}} and is heated by gas oil.
  **E2** has {{area2}} and is heated by residue. Clean, both have $U = {{cleanU}}$.

  After a year, E1 is still clean, but the hot E2 has gained a fouling resistance of {{fouling}}. The furnace makes up
  for it. Use the effectiveness-NTU method, or [the lab](/lab/exchanger).

givens:
  area1: {value: 150 m², vary: {from: 120, to: 200, step: 20}, symbol: A_1}
  area2: {value: 200 m², vary: {from: 160, to: 260, step: 20}, symbol: A_2}
  cleanU: {value: 400 W/(m² K), vary: [350, 400, 450], symbol: 'U_\mathrm{clean}'}
  fouling: {value: 0.0015 m² K/W, vary: [0.001, 0.0015, 0.002, 0.0025], symbol: 'R_\mathrm{f}'}
  crudeIn: {value: 30 °C, vary: [20, 25, 30]}
  crudeCp: {value: 80 kW/K, vary: [75, 80, 85, 90], symbol: 'CP_\mathrm{crude}'}
  gasOilIn: {value: 180 °C, vary: [170, 180, 190]}
  gasOilCp: {value: 35 kW/K, vary: [30, 35, 40]}
  residueIn: {value: 320 °C, vary: [300, 310, 320, 330]}
  residueCp: {value: 50 kW/K, vary: [45, 50, 55]}
  furnaceOut: {value: 350 °C, symbol: 'T_\mathrm{furnace}'}

figure:
  flowsheet:
    units:
      E1: {shape: exchanger, at: [1.4, 1]}
      E2: {shape: exchanger, at: [3, 1]}
      Furnace: {shape: heater, at: [4.3, 1]}
    lines:
      - {through: [[0, 1], E1], kind: cold, label: "{{crudeCp}}\n{{crudeIn}}"}
      - {through: [E1, E2], kind: cold}
      - {through: [E2, Furnace], kind: cold}
      - {through: [Furnace, [5.5, 1]], kind: cold, label: '{{furnaceOut}}'}
      - {through: [[1.4, 0], E1], kind: hot, label: "Gas oil\n{{gasOilIn}}\n{{gasOilCp}}"}
      - {through: [E1, [1.4, 1.8]], kind: hot}
      - {through: [[3, 0], E2], kind: hot, label: "Residue\n{{residueIn}}\n{{residueCp}}"}
      - {through: [E2, [3, 1.8]], kind: hot}

steps:
  first: rating(gasOilIn, gasOilCp, crudeIn, crudeCp, cleanU * area1)
  clean:
    explain: What leaves E1 enters E2, here while it is clean.
    formula: rating(residueIn, residueCp, first.coldOutlet, crudeCp, cleanU * area2)
  fouledU:
    explain: The deposit is one more resistance in series.
    formula: 1 / (1 / cleanU + fouling)
    symbol: 'U_\mathrm{fouled}'
    unit: W/(m² K)
  fouled: rating(residueIn, residueCp, first.coldOutlet, crudeCp, fouledU * area2)
  furnace: {formula: crudeCp * (furnaceOut - fouled.coldOutlet), symbol: 'Q_\mathrm{furnace}'}
  extra:
    explain: The furnace supplies whatever E2 no longer does.
    formula: crudeCp * (clean.coldOutlet - fouled.coldOutlet)
    symbol: '\Delta Q'

avoid: common-mistakes

parts:
  afterFirst:
    ask: At what temperature does the crude leave E1?
    answer: first.coldOutlet
    unit: °C
    points: 2
    hints:
      - '$\mathrm{NTU} = UA/CP_\mathrm{min}$ and $C = CP_\mathrm{min}/CP_\mathrm{max}$.'
      - 'In counterflow $\varepsilon = (1 - x)/(1 - Cx)$, with $x = e^{-\mathrm{NTU}(1 - C)}$.'
  cleanOutlet: {ask: At what temperature does it leave a clean E2?, answer: clean.coldOutlet, unit: °C, points: 2}
  fouledU: {ask: What is the coefficient of the fouled E2?, hints: ['$1/U = 1/U_\mathrm{clean} + R_\mathrm{f}$.']}
  fouledOutlet: {ask: At what temperature does the crude leave the fouled E2?, answer: fouled.coldOutlet, unit: °C, points: 2}
  furnace: {ask: What is the furnace's duty then?, unit: kW}
  extra: {ask: How much of that is due to the fouling?, unit: kW, tolerance: 3%}
  cushion:
    ask: Suppose that E1 fouled instead, and passed 100 kW less. How much more would the furnace need?
    choices:
      less: {text: Less than 100 kW., why: 'The crude reaches E2 colder, so E2 has more driving force and makes up a part of the loss.'}
      same: {text: Exactly 100 kW., why: What happens in E2 when the crude arrives colder?}
      more: {text: More than 100 kW., why: What happens in E2 when the crude arrives colder?}
    answer: less

tests:
  - answers: {afterFirst: 78.8, cleanOutlet: 182.4, fouledU: 250, fouledOutlet: 161.4, cushion: less}
    expect: {afterFirst: correct, cleanOutlet: correct, fouledU: correct, fouledOutlet: correct, cushion: correct}
  - answers: {fouledU: 400}
    expect: {fouledU: fouling-ignored}
