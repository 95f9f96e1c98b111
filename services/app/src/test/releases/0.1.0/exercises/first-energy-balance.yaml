format: 1
title: A first energy balance
text: |
  A dairy pasteurises {{flow}} of milk, with $c_p = {{cp}}$. The milk arrives at {{cold}} and must reach {{hot}}. Steam
  heats it, and gives up {{latentHeat}} as it condenses.

  Someone proposes an exchanger in which the pasteurised milk warms the incoming milk to {{preheated}} first.

givens:
  flow: {value: 3 kg/s, vary: {from: 2, to: 6, step: 0.5}, symbol: '\dot m'}
  cp: {value: 3900 J/(kg K), vary: [3850, 3900, 3950], symbol: c_p}
  cold: {value: 6 °C, vary: [4, 5, 6, 8], symbol: 'T_\mathrm{raw}'}
  hot: {value: 74 °C, vary: [72, 74, 76, 78], symbol: 'T_\mathrm{past}'}
  preheated: {value: 58 °C, vary: {from: 52, to: 64, step: 2}, symbol: 'T_\mathrm{pre}'}
  latentHeat: {value: 2200 kJ/kg, vary: [2160, 2200, 2230], symbol: '\Delta h_\mathrm{vap}'}

figure:
  flowsheet:
    units:
      Exchanger: {shape: exchanger, at: [1.5, 1]}
      Heater: {shape: heater, at: [3.5, 1]}
    lines:
      - {through: [[0, 1], Exchanger], kind: cold, label: '{{cold}}'}
      - {through: [Exchanger, Heater], kind: cold, label: '{{preheated}}'}
      - {through: [Heater, [4.5, 1], [4.5, 0], [1.5, 0], Exchanger], kind: hot, label: '{{hot}}'}
      - {through: [Exchanger, [1.5, 2], [0, 2]], kind: hot, label: To bottling}

steps:
  rate:
    explain: The heat capacity flow rate is the heat that moves the stream by one kelvin.
    formula: flow * cp
    symbol: CP
  duty: {formula: rate * (hot - cold), symbol: Q}
  steam: {formula: duty / latentHeat, symbol: '\dot m_\mathrm{steam}'}
  recovered:
    explain: What the incoming milk takes in, the pasteurised milk gives up.
    formula: rate * (preheated - cold)
    symbol: 'Q_\mathrm{rec}'
  leaving: {formula: hot - recovered / rate, symbol: 'T_\mathrm{out}'}
  saving: {formula: recovered / duty, symbol: s}

avoid: common-mistakes

parts:
  rate: {ask: What is the milk's heat capacity flow rate?, unit: kW/K, hints: ['It is the mass flow times $c_p$. Mind the joules.']}
  duty: {ask: 'How much heat does the milk need, with no exchanger?', unit: kW, hints: ['$Q = CP\,\Delta T$.']}
  steam: {ask: How much steam does that take?, unit: kg/s}
  recovered: {ask: How much heat would the exchanger recover?, unit: kW}
  leaving:
    ask: At what temperature would the pasteurised milk leave it?
    unit: °C
    hints: ['Both sides have the same CP, so one falls by as much as the other rises.']
  saving: {ask: What share of the steam would be saved?, unit: '%'}
  limit:
    ask: What keeps such an exchanger from saving all of the steam?
    choices:
      balance: {text: The pasteurised milk does not hold enough heat., why: It holds just what the raw milk needs. Compare their CPs and their temperatures.}
      driving: {text: Heat needs a temperature difference to flow., why: 'With no difference left, the exchanger would have to be endless.'}
    answer: driving

tests:
  - answers: {rate: 11.7, duty: 795.6, steam: 0.3616, recovered: 608.4, leaving: 22, saving: 76.5, limit: driving}
    expect: {rate: correct, duty: correct, steam: correct, recovered: correct, leaving: correct, saving: correct, limit: correct}
  - answers: {rate: 11.7, duty: 865.8, steam: 0.3935}
    expect: {duty: temperature-for-difference, steam: follow-through}
