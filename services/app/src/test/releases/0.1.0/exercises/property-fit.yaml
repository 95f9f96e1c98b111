format: 1
title: Fitting the properties of water
credit: Data from an unsigned project report.
text: |
  A spreadsheet cannot read a chart, so its properties are often polynomials. Fit the heat capacity of water by least
  squares, using the points from {{from}} to {{upTo}}, both included:

  $$c_p = c_0 + c_1 T + c_2 T^2 + \dots$$

  with $T$ in °C and $c_p$ in J/(kg K). An error is the fit's miss at a point, as a share of that point's value. A fit is
  accepted if every error is under {{limit}}. Use a spreadsheet, or [the lab](/lab/fits).

givens:
  from: {value: 0 °C, vary: [0, 6.8, 26.8, 46.8]}
  upTo: {value: 326.8 °C, vary: [276.8, 326.8]}
  limit: {value: 5%, vary: [1, 1.5, 2]}
  wanted: {value: 250 °C, vary: {from: 200, to: 270, step: 10}}
  hottest: {value: 360 °C, vary: [340, 350, 360, 365]}

points:
  heading: $c_p$
  unit: J/(kg K)
  rows:
    - [0, 4205]
    - [6.8, 4197]
    - [26.8, 4177]
    - [46.8, 4176]
    - [66.8, 4187]
    - [86.8, 4204]
    - [100, 4220]
    - [126.8, 4241]
    - [176.8, 4419]
    - [226.8, 4647]
    - [276.8, 5272]
    - [326.8, 6691]

steps:
  quadratic: fit(points, 2, from, upTo, limit, wanted)
  cubic:
    explain: The same points, with degree 3.
    formula: fit(points, 3, from, upTo, limit)
  hf:
    explain: A cubic through the enthalpy of the liquid, $h_\mathrm{f}$.
    formula: fit(hf, 3, 20 °C, hottest, limit)
  hfg:
    explain: A cubic through the heat of vaporisation, $h_\mathrm{fg}$.
    formula: fit(hfg, 3, 20 °C, hottest, limit)
  sf:
    explain: A cubic through the entropy of the liquid, $s_\mathrm{f}$.
    formula: fit(sf, 3, 20 °C, hottest, limit)
  sfg:
    explain: A cubic through the entropy of vaporisation, $s_\mathrm{fg}$.
    formula: fit(sfg, 3, 20 °C, hottest, limit)

require:
  # The quadratic must fail clearly, or judging it by R² would go unnoticed.
  - quadratic.worstError > 1.05 * limit

parts:
  c2:
    ask: Fit a polynomial of degree 2. What is $c_2$?
    answer: quadratic.c2
    hints: [A trend line in a spreadsheet will do. Have it show five figures.]
  c1: {ask: What is $c_1$?, answer: quadratic.c1}
  c0: {ask: What is $c_0$?, answer: quadratic.c0, tolerance: 0.2%}
  value: {ask: 'What $c_p$ does it give at {{wanted}}?', answer: quadratic.value, unit: J/(kg K), tolerance: 0.3%}
  rSquared:
    ask: What is its $R^2$?
    answer: quadratic.rSquared
    tolerance: 0.0006
    hints: ['It is one less the sum of the squared misses, over the sum of the squared distances from the mean.']
  worstError:
    ask: What is its worst error?
    answer: quadratic.worstError
    unit: '%'
    hints: [Work out the polynomial at every point. The worst need not be at an end.]
  cubicRSquared: {ask: What is $R^2$ for degree 3?, answer: cubic.rSquared, tolerance: 0.0006}
  lowestDegree:
    ask: What is the lowest degree that is accepted?
    answer: quadratic.lowestDegree
    points: 2
    hints: ['Judge each degree by its worst error, not by $R^2$.']
  water:
    ask: In [the lab](/lab/fits), fit cubics to the saturation table from 20 °C to {{hottest}}. Up to what temperature does each stay within {{limit}}, and how large is its worst error? Then raise the degree until the whole range holds.
    points: 2
    table:
      heading: Property
      columns:
        validTo: {heading: Holds up to, tolerance: 4 K}
        worstError: {heading: Worst error, unit: '%', tolerance: 3%}
        lowestDegree: {heading: Lowest degree}
      rows:
        hf: [hf.validTo, hf.worstError, hf.lowestDegree]
        hfg: [hfg.validTo, hfg.worstError, hfg.lowestDegree]
        sf: [sf.validTo, sf.worstError, sf.lowestDegree]
        sfg: [sfg.validTo, sfg.worstError, sfg.lowestDegree]
    hints: [Take the upper end of the valid range that the lab reports.]

tests:
  - answers: {c2: 0.038643, c1: -6.2871, c0: 4333.06, rSquared: 0.9508, worstError: 5.34, cubicRSquared: 0.9937, lowestDegree: 3}
    expect: {c2: correct, c1: correct, c0: correct, rSquared: correct, worstError: correct, cubicRSquared: correct, lowestDegree: correct}
  - answers: {rSquared: 0.975, worstError: 0.0534, lowestDegree: 2}
    expect: {rSquared: r-for-r-squared, worstError: percent-and-fraction-confused, lowestDegree: degree-judged-by-r-squared}
