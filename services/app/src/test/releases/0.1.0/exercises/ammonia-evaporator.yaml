format: 1
title: An ammonia evaporator
credit: Data from NTNU TKP4120 Prosessteknikk, exercise 8, 2013. The properties were chosen to reproduce its results.
text: |
  Ammonia gas and liquid ammonia meet in an insulated mixer at {{pressure}}, where ammonia boils at {{boiling}}. Warm water
  then evaporates what liquid is left, in an exchanger with $U = {{u}}$. Last, the saturated gas is let down through a
  valve to {{lowPressure}}.

  Treat the gas as ideal, and take these properties as constant.

givens:
  gasFlow: {value: 5 kg/s, vary: {from: 4, to: 6, step: 0.5}}
  gasIn: {value: 100 °C, vary: {from: 80, to: 120, step: 10}}
  liquidFlow: {value: 2 kg/s, vary: {from: 1.6, to: 3, step: 0.2}}
  liquidIn: {value: -50 °C, vary: [-55, -50, -45, -40, -35]}
  pressure: 5 bar
  boiling: 3 °C
  lowPressure: {value: 1 bar, vary: [1, 1.5, 2]}
  waterIn: {value: 60 °C, vary: [55, 60, 65, 70], symbol: 'T_\mathrm{w,in}'}
  waterOut: {value: 30 °C, vary: [20, 25, 30], symbol: 'T_\mathrm{w,out}'}
  u: {value: 600 W/(m² K), vary: {from: 500, to: 800, step: 50}, symbol: U}
  gasCp: {value: 2 kJ/(kg K), label: Ammonia gas, symbol: 'c_{p,\mathrm{g}}'}
  liquidCp: {value: 4.61 kJ/(kg K), label: Liquid ammonia, symbol: 'c_{p,\mathrm{l}}'}
  latentHeat: {value: 1247 kJ/kg, label: Heat of vaporisation, symbol: '\Delta h_\mathrm{vap}'}
  gasConstant: {value: 0.488 kJ/(kg K), label: Gas constant of ammonia, symbol: R}
  waterCp: {value: 4.18 kJ/(kg K), label: Water, symbol: 'c_{p,\mathrm{w}}'}

figure:
  flowsheet:
    units:
      Mixer: {shape: mixer, at: [1.5, 1]}
      Evaporator: {shape: exchanger, at: [3, 1]}
      Valve: {shape: valve, at: [4.3, 1]}
    lines:
      - {through: [[0, 0], [1.5, 0], Mixer], label: "Gas, {{gasFlow}}\n{{gasIn}}"}
      - {through: [[0, 2], [1.5, 2], Mixer], label: "Liquid, {{liquidFlow}}\n{{liquidIn}}"}
      - {through: [Mixer, Evaporator], kind: cold, label: '{{pressure}}'}
      - {through: [Evaporator, Valve], kind: cold, label: Gas}
      - {through: [Valve, [5.3, 1]], label: '{{lowPressure}}'}
      - {through: [[4.5, 0], [3, 0], Evaporator], kind: hot, label: 'Water, {{waterIn}}'}
      - {through: [Evaporator, [3, 2], [4.5, 2]], kind: hot, label: '{{waterOut}}'}

steps:
  mixed: mixing(gasFlow, gasIn, liquidFlow, liquidIn, boiling, latentHeat, gasCp, liquidCp)
  evaporator: evaporator(mixed.flow, boiling, latentHeat, waterIn, waterOut, u, mixed.liquidFraction)
  waterFlow:
    explain: The water gives up the same heat.
    formula: evaporator.duty / (waterCp * (waterIn - waterOut))
    symbol: '\dot m_\mathrm{w}'
  valve: throttle(boiling, pressure, lowPressure, gasConstant, gasCp)

require:
  - 0.1 < mixed.liquidFraction < 0.42
avoid: common-mistakes

parts:
  mixedFlow: {ask: What flow leaves the mixer?, answer: mixed.flow, unit: kg/s}
  liquidFraction:
    ask: What fraction of that flow is liquid?
    answer: mixed.liquidFraction
    points: 3
    hints:
      - If both phases leave the mixer, they are at the boiling point.
      - The gas cools to the boiling point. Its heat first warms the liquid to there, and the rest evaporates some of it.
  duty:
    ask: What is the duty of the evaporator?
    answer: evaporator.duty
    unit: kW
    points: 2
    hints: [Only the liquid has to be evaporated.]
  direction:
    ask: Which flow direction needs less area?
    choices:
      counter: {text: Counterflow., why: Write down the two end differences for each direction.}
      parallel: {text: Parallel flow., why: Write down the two end differences for each direction.}
      same: {text: It makes no difference., why: 'The ammonia stays at its boiling point, so the two end differences are the same either way.'}
    answer: same
  lmtd:
    ask: What is the logarithmic mean temperature difference?
    answer: evaporator.lmtd
    unit: K
    hints: [The ammonia has the same temperature at both ends.]
  area: {ask: What area does the evaporator need?, answer: evaporator.area, unit: m²}
  waterFlow: {ask: How much water does it take?, unit: kg/s}
  throttledTemperature:
    ask: At what temperature does the gas leave the valve?
    answer: valve.temperature
    unit: °C
    hints: ['Which property stays the same across a valve, and what does it depend on in an ideal gas?']

tests:
  - answers: {mixedFlow: 7, liquidFraction: 0.2306, duty: 2012.7, lmtd: 40.15, area: 83.55, waterFlow: 16.05, throttledTemperature: 3, direction: same}
    expect: {mixedFlow: correct, liquidFraction: correct, duty: correct, lmtd: correct, area: correct, waterFlow: correct, throttledTemperature: correct, direction: correct}
  - answers: {liquidFraction: 0.2857, duty: 2494, area: 103.5}
    expect: {liquidFraction: evaporation-on-mixing-omitted, duty: follow-through, area: follow-through}
  - answers: {liquidFraction: 23.06, throttledTemperature: -86.7}
    expect: {liquidFraction: percent-and-fraction-confused, throttledTemperature: valve-taken-as-turbine}
