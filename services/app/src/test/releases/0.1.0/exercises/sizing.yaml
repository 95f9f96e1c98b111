format: 1
title: Sizing an exchanger
text: |
  A counterflow exchanger is to cool a stream with $CP = {{hotCp}}$ from {{hotIn}} to {{hotOut}}. The stream that it heats has $CP = {{coldCp}}$ and enters at {{coldIn}}. Find the area that it needs if $U = {{u}}$.

givens:
  hotIn: {value: 170 °C, vary: {from: 160, to: 190, step: 5}, label: Hot inlet, symbol: 'T_\mathrm{h,in}'}
  hotOut: {value: 60 °C, vary: {from: 50, to: 65, step: 5}, label: Hot outlet, symbol: 'T_\mathrm{h,out}'}
  hotCp: {value: 5 kW/K, vary: {from: 4, to: 6, step: 0.5}, label: Hot stream's CP, symbol: 'CP_\mathrm{h}'}
  coldIn: {value: 30 °C, vary: {from: 25, to: 35, step: 5}, label: Cold inlet, symbol: 'T_\mathrm{c,in}'}
  coldCp: {value: 11 kW/K, vary: {from: 10, to: 14, step: 0.5}, label: Cold stream's CP, symbol: 'CP_\mathrm{c}'}
  u: {value: 450 W/(m² K), vary: {from: 400, to: 500, step: 25}, label: Overall coefficient, symbol: U}

figure:
  exchanger: {arrangement: counterflow, hotIn: hotIn, hotOut: hotOut, coldIn: coldIn}

steps:
  duty: {formula: hotCp * (hotIn - hotOut), symbol: Q}
  coldOut: {formula: coldIn + duty / coldCp, symbol: 'T_\mathrm{c,out}'}
  meanDifference: {formula: 'lmtd(hotIn, hotOut, coldIn, coldOut)', symbol: '\Delta T_\mathrm{lm}'}
  area: {formula: duty / (u * meanDifference), symbol: A}

avoid: common-mistakes

parts:
  duty:
    ask: How much heat is transferred?
  coldOut:
    ask: At what temperature does the cold stream leave?
    hints: [The cold stream takes in all that the hot stream gives up.]
  meanDifference:
    ask: What is the logarithmic mean temperature difference?
    points: 2
    hints: [In counterflow each inlet faces the other stream's outlet.]
  area:
    ask: What area is needed?
    points: 2
    hints: ['$Q = UA\,\Delta T_\mathrm{lm}$, with $Q$ and $U$ both in watts or both in kilowatts.']
