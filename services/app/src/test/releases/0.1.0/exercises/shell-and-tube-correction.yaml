format: 1
title: The correction factor F
text: |
  A shell-and-tube exchanger is to pass {{duty}} from kerosene, which cools from {{hotIn}} to {{hotOut}}, to crude oil,
  which warms from {{coldIn}} to {{coldOut}}. The crude runs in the tubes, which make two passes in each shell, and $U = {{u}}$.

  Half of the tubes run with the shell's flow, so the mean difference is only a share $F$ of that in counterflow. For one
  shell, with $E = \sqrt{R^2 + 1}$,

  $$F = \frac{E\,\ln\frac{1 - P}{1 - PR}}{(R - 1)\ln\frac{2 - P(R + 1 - E)}{2 - P(R + 1 + E)}}.$$

  The plant accepts no design with $F$ below {{lowest}}.

givens:
  duty: {value: 1200 kW, vary: {from: 900, to: 1800, step: 100}}
  hotIn: {value: 200 °C, vary: [190, 200, 210], symbol: 'T_\mathrm{h,in}'}
  hotOut: {value: 100 °C, vary: {from: 95, to: 120, step: 5}, symbol: 'T_\mathrm{h,out}'}
  coldIn: {value: 40 °C, vary: [30, 35, 40, 45], symbol: 'T_\mathrm{c,in}'}
  coldOut: {value: 110 °C, vary: {from: 95, to: 115, step: 5}, symbol: 'T_\mathrm{c,out}'}
  u: {value: 350 W/(m² K), vary: {from: 300, to: 450, step: 25}}
  lowest: 0.8

figure:
  exchanger: {arrangement: shell-and-tube, hotIn: hotIn, hotOut: hotOut, coldIn: coldIn, coldOut: coldOut}

steps:
  p: {formula: (coldOut - coldIn) / (hotIn - coldIn), symbol: P}
  r: {formula: (hotIn - hotOut) / (coldOut - coldIn), symbol: R}
  one: sizing(hotIn, hotOut, coldIn, coldOut, duty, u, shell-and-tube)
  two:
    explain: Two shells in series come closer to counterflow.
    formula: sizing(hotIn, hotOut, coldIn, coldOut, duty, u, shell-and-tube, 2)

require:
  - 0.62 < one.fFactor < 0.88
  - abs(one.fFactor - lowest) > 0.015
  - r > 1.15
avoid: common-mistakes

parts:
  p: {ask: 'What is $P$, the rise of the tube stream over the difference between the inlets?'}
  r: {ask: 'What is $R$, the fall of the shell stream over the rise of the tube stream?'}
  lmtd: {ask: What is the logarithmic mean difference in counterflow?, answer: one.lmtd, unit: K}
  fFactor: {ask: What is $F$ for one shell?, answer: one.fFactor, tolerance: 0.01, points: 2}
  area:
    ask: What area would that shell need?
    answer: one.area
    unit: m²
    tolerance: 1.5%
    hints: ['$Q = UA\,F\,\Delta T_\mathrm{lm}$.']
  verdict:
    ask: Will one shell do?
    choices:
      enough: {text: 'Yes.', when: one.fFactor >= lowest, why: Compare $F$ with the plant's limit.}
      more: {text: 'No, it takes shells in series.', when: one.fFactor < lowest, why: Compare $F$ with the plant's limit.}
  twoShells:
    ask: What is $F$ for two shells in series?
    answer: two.fFactor
    tolerance: 0.01
    hints:
      - Use the same formula with the $P$ of one shell, or a chart for two shell passes.
      - 'With $X = \sqrt{(1 - PR)/(1 - P)}$, each shell has $P_1 = (X - 1)/(X - R)$.'
  twoShellArea: {ask: What area do the two need together?, answer: two.area, unit: m², tolerance: 1.5%}

tests:
  - answers: {p: 0.4375, r: 1.429, lmtd: 73.99, fFactor: 0.728, area: 63.6, verdict: more}
    expect: {p: correct, r: correct, lmtd: correct, fFactor: correct, area: correct, verdict: correct}
  - answers: {area: 46.34}
    expect: {area: counterflow-assumed}
  - answers: {fFactor: 0.86, verdict: enough}
    expect: {fFactor: incorrect, verdict: follow-through}
