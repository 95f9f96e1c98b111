format: 1
title: Counterflow or parallel flow
text: |
  Oil with $CP = {{oilCp}}$ is cooled from {{oilIn}} to {{oilOut}} in a double pipe. The water that cools it enters at
  {{waterIn}} and has $CP = {{waterCp}}$. The film coefficients are {{oilFilm}} for the oil and {{waterFilm}} for the
  water, and the wall is thin.

givens:
  oilCp: {value: 4 kW/K, vary: {from: 3, to: 6, step: 0.5}, symbol: 'CP_\mathrm{h}'}
  oilIn: {value: 130 °C, vary: [120, 130, 140, 150], symbol: 'T_\mathrm{h,in}'}
  oilOut: {value: 60 °C, vary: [55, 60, 65, 70], symbol: 'T_\mathrm{h,out}'}
  waterIn: {value: 20 °C, vary: [12, 15, 20], symbol: 'T_\mathrm{c,in}'}
  waterCp: {value: 10 kW/K, vary: {from: 9, to: 16, step: 1}, symbol: 'CP_\mathrm{c}'}
  oilFilm: {value: 400 W/(m² K), vary: {from: 300, to: 600, step: 50}, symbol: 'h_\mathrm{h}'}
  waterFilm: {value: 2400 W/(m² K), vary: [1800, 2400, 3000], symbol: 'h_\mathrm{c}'}

figure:
  exchanger: {hotIn: oilIn, hotOut: oilOut, coldIn: waterIn}

steps:
  duty: {formula: oilCp * (oilIn - oilOut), symbol: Q}
  waterOut: {formula: waterIn + duty / waterCp, symbol: 'T_\mathrm{c,out}'}
  u:
    explain: The two films are resistances in series.
    formula: 1 / (1 / oilFilm + 1 / waterFilm)
    symbol: U
    unit: W/(m² K)
  counter:
    explain: In counterflow each inlet faces the other stream's outlet.
    formula: lmtd(oilIn, oilOut, waterIn, waterOut)
    symbol: '\Delta T_\mathrm{lm,counter}'
  counterArea: {formula: duty / (u * counter), symbol: 'A_\mathrm{counter}'}
  parallel:
    explain: In parallel flow the two inlets share one end, and the two outlets the other.
    formula: lmtd(oilIn, oilOut, waterIn, waterOut, parallel)
    symbol: '\Delta T_\mathrm{lm,parallel}'
  parallelArea: {formula: duty / (u * parallel), symbol: 'A_\mathrm{parallel}'}

require:
  - oilOut - waterOut > 6 K
  - oilIn - waterOut > 1.7 * (oilOut - waterIn)
avoid: common-mistakes

parts:
  duty: {ask: How much heat does the oil give up?, unit: kW}
  waterOut: {ask: At what temperature does the water leave?, unit: °C}
  u: {ask: What is the overall coefficient?, hints: ['Add the resistances, $1/U = 1/h_\mathrm{h} + 1/h_\mathrm{c}$.']}
  counter:
    ask: What is the logarithmic mean temperature difference in counterflow?
    unit: K
    hints: ['$\Delta T_\mathrm{lm} = (\Delta T_1 - \Delta T_2)/\ln(\Delta T_1/\Delta T_2)$, with the differences between the streams at the two ends.']
  counterArea: {ask: What area does that need?, unit: m²}
  parallel: {ask: What is the mean difference in parallel flow?, unit: K}
  parallelArea: {ask: What area does that need?, unit: m²}

tests:
  - answers: {duty: 280, waterOut: 48, u: 342.9, counter: 58.51, counterArea: 13.96, parallel: 44.23, parallelArea: 18.46}
    expect: {duty: correct, waterOut: correct, u: correct, counter: correct, counterArea: correct, parallel: correct, parallelArea: correct}
  - answers: {u: 2800, counter: 61, counterArea: 1.639}
    expect: {u: coefficients-added, counter: arithmetic-mean, counterArea: follow-through}
