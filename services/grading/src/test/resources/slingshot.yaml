format: 1
title: A vapour-compression still, per kg
text: Find the targets.
streams:
  preheat: {supply: 25 °C, target: 100 °C, duty: 314 kJ/kg, dtContribution: 2 K}
  boil: {supply: 100 °C, target: 100 °C, kind: cold, duty: 2257 kJ/kg, dtContribution: 1 K}
  desuperheat: {supply: 157 °C, target: 117 °C, duty: 82 kJ/kg, dtContribution: 4 K}
  condense: {supply: 117 °C, target: 117 °C, kind: hot, duty: 2208 kJ/kg, dtContribution: 1 K}
  subcool: {supply: 117 °C, target: 25 °C, duty: 390 kJ/kg, dtContribution: 2 K}
steps:
  targets: targeting(streams)
parts:
  hotUtility: {ask: Heating?, answer: targets.hotUtility}
  coldUtility: {ask: Cooling?, answer: targets.coldUtility}
