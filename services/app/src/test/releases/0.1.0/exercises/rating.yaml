format: 1
title: Rating an exchanger
text: |
  A counterflow exchanger has $A = {{area}}$ and $U = {{u}}$. A hot stream with $CP = {{hotCp}}$ enters it at {{hotIn}}, and a cold stream with $CP = {{coldCp}}$ at {{coldIn}}. Find what the exchanger does to them.

givens:
  hotIn: {value: 140 °C, vary: {from: 120, to: 160, step: 5}, label: Hot inlet, symbol: 'T_\mathrm{h,in}'}
  hotCp: {value: 6 kW/K, vary: {from: 5, to: 7, step: 0.5}, label: Hot stream's CP, symbol: 'CP_\mathrm{h}'}
  coldIn: {value: 25 °C, vary: {from: 15, to: 35, step: 5}, label: Cold inlet, symbol: 'T_\mathrm{c,in}'}
  coldCp: {value: 10 kW/K, vary: {from: 9, to: 12, step: 0.5}, label: Cold stream's CP, symbol: 'CP_\mathrm{c}'}
  u: {value: 400 W/(m² K), vary: {from: 350, to: 450, step: 25}, label: Overall coefficient, symbol: U}
  area: {value: 36 m², vary: {from: 30, to: 42, step: 2}, label: Area, symbol: A}

figure:
  exchanger: {arrangement: counterflow, hotIn: hotIn, coldIn: coldIn}

steps:
  ua: {formula: u * area, symbol: UA}
  exchanger: rating(hotIn, hotCp, coldIn, coldCp, ua)

avoid: common-mistakes

parts:
  hotOutlet:
    ask: At what temperature does the hot stream leave?
    answer: exchanger.hotOutlet
    points: 2
    hints:
      - Each stream's energy balance and $Q = UA\,\Delta T_\mathrm{lm}$ must give the same duty.
      - The effectiveness-NTU method solves them without iteration. Form NTU with the smaller CP.
  coldOutlet:
    ask: At what temperature does the cold stream leave?
    answer: exchanger.coldOutlet
    points: 2
    hints: [The cold stream takes in all that the hot stream gives up.]
  duty:
    ask: How much heat is transferred?
    answer: exchanger.duty
    hints: ['Either balance gives it, and the other is your check.']
