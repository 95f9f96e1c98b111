format: 1
title: Exergy lost in an exchanger
text: |
  In a counterflow exchanger, a stream with $CP = {{hotCp}}$ cools from {{hotIn}} to {{hotOut}}. It heats a stream with $CP = {{coldCp}}$ that enters at {{coldIn}}. The surroundings are at $T_0 = {{ambient}}$.

  A stream's exergy changes by $\Delta H - T_0\,\Delta S$. Give a gain as positive, and exergy that is given up as negative.

givens:
  hotIn: {value: 220 °C, vary: {from: 200, to: 240, step: 5}, label: Hot inlet, symbol: 'T_\mathrm{h,in}'}
  hotOut: {value: 110 °C, vary: {from: 100, to: 120, step: 5}, label: Hot outlet, symbol: 'T_\mathrm{h,out}'}
  hotCp: {value: 8 kW/K, vary: {from: 7, to: 9, step: 0.5}, label: Hot stream's CP, symbol: 'CP_\mathrm{h}'}
  coldIn: {value: 50 °C, vary: {from: 40, to: 60, step: 5}, label: Cold inlet, symbol: 'T_\mathrm{c,in}'}
  coldCp: {value: 12 kW/K, vary: {from: 11, to: 14, step: 0.5}, label: Cold stream's CP, symbol: 'CP_\mathrm{c}'}
  ambient: {value: 20 °C, vary: [15, 20, 25], label: Surroundings, symbol: T_0}

figure:
  exchanger: {arrangement: counterflow, hotIn: hotIn, hotOut: hotOut, coldIn: coldIn}

steps:
  duty: {formula: hotCp * (hotIn - hotOut), symbol: Q}
  coldOut: {formula: coldIn + duty / coldCp, symbol: 'T_\mathrm{c,out}'}
  hotChange: {formula: 'exergyChange(hotIn, hotOut, ambient, hotCp)', symbol: '\Delta Ex_\mathrm{h}'}
  coldChange: {formula: 'exergyChange(coldIn, coldOut, ambient, coldCp)', symbol: '\Delta Ex_\mathrm{c}'}
  loss:
    formula: exergyLoss(hotIn, hotOut, coldIn, coldOut, ambient, hotCp = hotCp, coldCp = coldCp)
    or: -(hotChange + coldChange)
    symbol: 'Ex_\mathrm{loss}'

avoid: common-mistakes

parts:
  duty:
    ask: How much heat is transferred?
  coldOut:
    ask: At what temperature does the cold stream leave?
  hotChange:
    ask: By how much does the exergy of the hot stream change?
    points: 2
    hints: ['At constant CP, $\Delta S = CP\ln(T_2/T_1)$. All the temperatures are in kelvin, $T_0$ too.']
  coldChange:
    ask: By how much does the exergy of the cold stream change?
    points: 2
  loss:
    ask: How much exergy is lost in the exchanger?
    points: 2
    hints: [It is the part of what the hot stream gives up that the cold stream does not gain.]
