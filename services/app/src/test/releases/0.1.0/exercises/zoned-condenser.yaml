format: 1
title: A condenser in three zones
text: |
  {{flow}} of a refrigerant enters a counterflow condenser as a gas at {{gasIn}}. It condenses at {{boiling}} and leaves as
  a liquid at {{liquidOut}}. Cooling water warms from {{waterIn}} to {{waterOut}}. Take $U = {{u}}$ throughout.

givens:
  flow: {value: 2 kg/s, vary: {from: 1.5, to: 4, step: 0.5}, symbol: '\dot m'}
  gasIn: {value: 90 °C, vary: [80, 85, 90, 95], symbol: 'T_\mathrm{g,in}'}
  boiling: {value: 45 °C, vary: [42, 45, 48], symbol: 'T_\mathrm{b}'}
  liquidOut: {value: 35 °C, vary: [30, 33, 35]}
  waterIn: {value: 20 °C, vary: [15, 18, 20], symbol: 'T_\mathrm{w,in}'}
  waterOut: {value: 35 °C, vary: [32, 35, 38], symbol: 'T_\mathrm{w,out}'}
  u: {value: 800 W/(m² K), vary: [600, 700, 800, 900]}
  latentHeat: {value: 160 kJ/kg, vary: [150, 160, 170], label: Heat of condensation, symbol: '\Delta h_\mathrm{vap}'}
  gasCp: {value: 1.1 kJ/(kg K), label: The gas, symbol: 'c_{p,\mathrm{g}}'}
  liquidCp: {value: 1.5 kJ/(kg K), label: The liquid, symbol: 'c_{p,\mathrm{l}}'}
  waterCp: {value: 4.18 kJ/(kg K), label: Water, symbol: 'c_{p,\mathrm{w}}'}

figure:
  exchanger: {hotIn: gasIn, hotOut: liquidOut, coldIn: waterIn, coldOut: waterOut}

steps:
  unit: condenser(flow, boiling, latentHeat, waterIn, waterOut, u, gasIn, gasCp, liquidOut, liquidCp)
  waterFlow: {formula: unit.duty / (waterCp * (waterOut - waterIn)), symbol: '\dot m_\mathrm{w}'}
  waterAtDew:
    explain: The water leaves where the gas enters. Go back from there by the heat that cools the gas to its dew point.
    formula: waterOut - flow * gasCp * (gasIn - boiling) / (waterFlow * waterCp)
    symbol: 'T_\mathrm{w,dew}'
  closest: {formula: boiling - waterAtDew, symbol: '\Delta T_\mathrm{dew}'}

require:
  - closest < liquidOut - waterIn - 1 K
avoid: common-mistakes

parts:
  duty:
    ask: What is the condenser's duty?
    answer: unit.duty
    unit: kW
    hints: ['Add three heats: cooling the gas, condensing it, and cooling the liquid.']
  waterFlow: {ask: How much water does it take?, unit: kg/s}
  waterAtDew:
    ask: How warm is the water where the gas starts to condense?
    unit: °C
    tolerance: 0.2 K
    hints: [Strike a heat balance over the zone in which the gas only cools.]
  closest: {ask: What is the temperature difference there?, unit: K}
  area:
    ask: What area does the condenser need?
    answer: unit.area
    unit: m²
    points: 3
    hints: [Each zone has its own duty and its own logarithmic mean. Size them one by one.]

tests:
  - answers: {duty: 449, waterFlow: 7.161, waterAtDew: 31.69, closest: 13.31, area: 28.23}
    expect: {duty: correct, waterFlow: correct, waterAtDew: correct, closest: correct, area: correct}
  - answers: {duty: 449, area: 18.23}
    expect: {area: zones-ignored}
