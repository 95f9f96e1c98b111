format: 1
title: Exergy on both sides of the ambient
text: |
  A gas with $CP = {{gasCp}}$ is cooled from {{gasIn}} to {{gasOut}} by a refrigerant that boils at {{boiling}}. The
  surroundings are at $T_0 = {{ambient}}$.

  A stream's exergy changes by $\Delta H - T_0\,\Delta S$, and at constant CP, $\Delta S = CP\ln(T_2/T_1)$. Give a gain as
  positive, and exergy that is given up as negative.

givens:
  gasCp: {value: 12 kW/K, vary: {from: 8, to: 20, step: 2}, symbol: CP}
  gasIn: {value: 110 °C, vary: {from: 90, to: 140, step: 10}, symbol: 'T_\mathrm{in}'}
  gasOut: {value: -20 °C, vary: [-30, -25, -20, -15], symbol: 'T_\mathrm{out}'}
  boiling: {formula: gasOut - 10 K, symbol: 'T_\mathrm{boil}'}
  ambient: {value: 20 °C, vary: [15, 20, 25], symbol: T_0}
  precooled: {formula: ambient + 10 K}

figure:
  exchanger: {hotIn: gasIn, hotOut: gasOut, coldIn: boiling, coldOut: boiling}

steps:
  duty: {formula: gasCp * (gasIn - gasOut), symbol: Q}
  above: {formula: 'exergyChange(gasIn, ambient, ambient, gasCp)', symbol: '\Delta Ex_\mathrm{above}'}
  below:
    explain: Below the ambient, cooling takes the gas further from its surroundings, so it gains exergy as it gives up heat.
    formula: exergyChange(ambient, gasOut, ambient, gasCp)
    symbol: '\Delta Ex_\mathrm{below}'
  refrigerant:
    explain: The refrigerant takes its heat in at one temperature, so its entropy grows by $Q/T$.
    formula: duty * (1 - ambient / boiling)
    symbol: '\Delta Ex_\mathrm{refrigerant}'
  loss:
    formula: exergyLoss(gasIn, gasOut, boiling, boiling, ambient, hotCp = gasCp)
    or: -(above + below + refrigerant)
  chillerLoss:
    explain: With a cooler ahead of it, the chiller sees only the last stretch.
    formula: exergyLoss(precooled, gasOut, boiling, boiling, ambient, hotCp = gasCp)
    symbol: "Ex_\\mathrm{loss}'"

avoid: common-mistakes

parts:
  duty: {ask: What is the chiller's duty?, unit: kW}
  above:
    ask: By how much does the exergy of the gas change as it cools to the ambient?
    unit: kW
    hints: [All temperatures in the logarithm are in kelvin. Both $\Delta H$ and $\Delta S$ are negative.]
  below: {ask: By how much does it change from there to the outlet?, unit: kW, hints: [Keep five figures. The two terms nearly cancel.]}
  refrigerant: {ask: By how much does the exergy of the refrigerant change?, unit: kW}
  loss: {ask: How much exergy is lost in the chiller?, unit: kW, points: 2, hints: [It is what the two streams give up between them.]}
  advice:
    ask: What would a chiller of twice the area do to that loss, between the same temperatures?
    choices:
      halve: {text: About halve it., why: Which of the terms that you used depends on the area?}
      nothing: {text: Nothing., why: 'The loss is set by the temperatures. More area pays only if it is used to bring them closer.'}
      double: {text: About double it., why: Which of the terms that you used depends on the area?}
    answer: nothing
  chillerLoss: {ask: 'Above the ambient, air would take the heat for nothing. How much does the chiller lose if an air cooler first brings the gas to {{precooled}}?', unit: kW}

tests:
  - answers: {duty: 1560, above: -138.1, below: 36.07, refrigerant: -320.8, loss: 422.9, advice: nothing}
    expect: {duty: correct, above: correct, below: correct, refrigerant: correct, loss: correct, advice: correct}
  - answers: {above: -1080}
    expect: {above: heat-as-exergy}
