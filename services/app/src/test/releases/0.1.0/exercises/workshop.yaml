format: 1
title: The methods that the included exercises leave out
text: A shell-and-tube cooler, a condenser, an engine and two streams.
givens:
  steam: 400 K
  ambient: 30 °C
  heat: 500 kW
  dtMin: 10 K
  efficiency: 80%
streams:
  hot: {supply: 150 °C, target: 50 °C, cp: 1.8 kW/K, dtContribution: 12 K}
  cold: {supply: 20 °C, target: 200 °C, cp: 1 kW/K}
steps:
  cooler: sizing(150 °C, 90 °C, 30 °C, 80 °C, heat, 500 W/(m² K), shell-and-tube)
  condenser: rating(hotIn = steam, hotCp = isothermal, coldIn = ambient, coldCp = 2 kW/K, ua = 2 * 1.5 kW/K)
  work: heat * (1 - ambient / steam)
  targets: targeting(streams, dtMin)
  fuel: heat / efficiency
  bill: 8 * targets.coldUtility
parts:
  area: {ask: Area?, answer: cooler.area}
  fFactor: {ask: F?, answer: cooler.fFactor, tolerance: 0.01}
  water: {ask: Water outlet?, answer: condenser.coldOutlet, tolerance: 0.1 K}
  work: {ask: Most work?, tolerance: 5%}
  hotUtility: {ask: Heating?, answer: targets.hotUtility}
  fuel: {ask: Fuel?}
  bill: {ask: Eight coolers?}
