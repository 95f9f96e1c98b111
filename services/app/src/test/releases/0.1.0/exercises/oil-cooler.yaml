format: 1
title: Sizing an oil cooler
text: Oil with CP = {{oilCp}} is cooled from {{oilIn}} to {{oilOut}} by water that warms from 20 °C to 35 °C.
givens:
  oilCp:  {value: 4 kW/K, vary: {from: 3, to: 8, step: 0.5}}
  oilIn:  {value: 120 °C, vary: [110, 120, 130, 140]}
  oilOut: 60 °C
  u:      350 W/(m² K)
steps:
  duty: oilCp * (oilIn - oilOut)
  drive: lmtd(hotIn = oilIn, hotOut = oilOut, coldIn = 20 °C, coldOut = 35 °C)
  area: duty / (u * drive)
require: [area < 40 m²]
parts:
  duty: {ask: How much heat is removed?, unit: kW}
  area: {ask: What area is needed?, unit: m², points: 2, hints: [Start from the two end differences.]}
tests:
  - {answers: {duty: 240 kW, area: 10.97 m²}, expect: {duty: correct, area: arithmetic-mean}}
