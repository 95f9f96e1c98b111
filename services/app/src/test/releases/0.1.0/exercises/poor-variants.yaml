# Never edit: a test holds the numbers that this draws. Its ranges are wide, so that many draws are poor.
format: 1
title: Every common mistake
text: Each method that has one.
givens:
  dtMin: {value: 10 K, vary: [0.1, 2, 10, 20]}
  level: {value: 195 °C, vary: [165, 175, 195, 215]}
  hotOut: {value: 70 °C, vary: [70, 90, 110, 125]}
  fouling: {value: 0.001 m² K/W, vary: [0.00001, 0.001]}
  liquid: {value: 2 kg/s, vary: [2, 3.93]}
  gasIn: {value: 90 °C, vary: [45.1, 90]}
  flow: {value: 3 kg/s, vary: [1, 3]}
streams:
  H1: {supply: 260 °C, target: 50 °C, cp: 12 kW/K}
  H2: {supply: 205 °C, target: 90 °C, cp: 22 kW/K}
  C1: {supply: 30 °C, target: 185 °C, cp: 17 kW/K}
  C2: {supply: 145 °C, target: 235 °C, cp: 26 kW/K}
utilities:
  MP: {kind: hot, supply: level}
  HP: {kind: hot, supply: 300 °C}
steps:
  targets: targeting(streams, dtMin)
  steam: utilityLoad(streams, MP, dtMin)
  u: 1 / (1 / 500 W/(m² K) + fouling)
  shell: sizing(150 °C, hotOut, 20 °C, 60 °C, 500 kW, u, shell-and-tube)
  mixed: mixing(5 kg/s, 100 °C, liquid, -50 °C, 3 °C, 1247 kJ/kg, 2 kJ/(kg K), 4.61 kJ/(kg K))
  zones: condenser(2 kg/s, 45 °C, 160 kJ/kg, 20 °C, 35 °C, 1 kW/(m² K), gasIn, 1.1 kJ/(kg K))
  heat: flow * hfg(150 °C)
  loss: exergyLoss(150 °C, hotOut, 20 °C, 60 °C, 25 °C, duty = heat)
avoid: common-mistakes
parts:
  hotUtility: {ask: '?', answer: targets.hotUtility}
  steam: {ask: '?'}
  area: {ask: '?', answer: shell.area}
  fraction: {ask: '?', answer: mixed.liquidFraction}
  zones: {ask: '?', answer: zones.area}
  loss: {ask: '?'}
