format: 1
title: One match, with prices
text: Design the cheapest network.
givens:
  dtMin: 10 K
streams:
  H: {supply: 150 °C, target: 50 °C, cp: 10 kW/K, h: 1000 W/(m² K)}
  C: {supply: 40 °C, target: 160 °C, cp: 10 kW/K, h: 1000 W/(m² K)}
steps:
  targets: targeting(streams, dtMin)
parts:
  cheap:
    ask: Keep the cost down.
    design:
      dtMin: dtMin
      utilities:
        steam: {kind: hot, supply: 200 °C, h: 1 kW/(m² K), pricePerKwYear: 10}
        water: {kind: cold, supply: 10 °C, target: 20 °C, h: 1 kW/(m² K), pricePerKwYear: 1}
      unitCost: {fixed: 100, areaCoefficient: 100, areaExponent: 1}
      rubric: {feasible: 1, cost: {weight: 1, atMost: 15000}}
      solution:
        units:
          - {name: E, hot: H, cold: C, duty: 0.7 * H.duty}
          - {name: HU, cold: C, duty: C.duty - 0.7 * H.duty}
          - {name: CU, hot: H, duty: 300}
        paths: {H: [E, CU], C: [E, HU]}
  lean:
    ask: Keep the heating and the units down.
    design:
      dtMin: dtMin
      rubric: {utility: {atMost: targets.hotUtility + 100 kW}, units: 1}
