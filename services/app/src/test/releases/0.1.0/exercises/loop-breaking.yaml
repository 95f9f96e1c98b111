format: 1
title: Breaking a loop
text: |
  This network meets its energy targets at $\Delta T_\mathrm{min} = {{dtMin}}$, but **E4** is small, and a unit costs money
  whatever its size. Remove E4 by moving its load round a loop, and see what that does to the approach and to the utilities.

givens:
  dtMin: {value: 10 K, vary: [10, 12, 14], symbol: '\Delta T_\mathrm{min}'}
  pinch: {value: 90 °C, vary: [85, 90, 95]}
  rate: {value: 30 kW/K, vary: [27, 30, 33]}
  rateH2: {value: 14 kW/K, vary: [12, 14, 15]}
  rateC1: {value: 22 kW/K, vary: [21, 22, 24]}
  drop: {value: 40 K, vary: [35, 40, 45]}
  reach: {value: 55 K, kind: difference, vary: [50, 55, 60]}
  rise: {value: 65 K, kind: difference, vary: [60, 65, 70]}
  q1: {formula: rate * 80 K, symbol: Q_1}
  q2: {formula: rateH2 * reach, symbol: Q_2}
  q3: {formula: rate * drop, symbol: Q_3}
  q4: {formula: rateC1 * rise - q3, symbol: Q_4}
  heating: {formula: rateC1 * 50 K - q2, symbol: 'Q_\mathrm{HU}'}
  cooling: {formula: rateH2 * 65 K - q4, symbol: 'Q_\mathrm{CU}'}

streams:
  H1: {supply: {formula: pinch + dtMin + 80 K}, target: {formula: pinch + dtMin - drop}, cp: {formula: rate}}
  H2: {supply: {formula: pinch + dtMin + reach}, target: {formula: pinch + dtMin - 65 K}, cp: {formula: rateH2}}
  C1: {supply: {formula: pinch - rise}, target: {formula: pinch + 50 K}, cp: {formula: rateC1}}
  C2: {supply: {formula: pinch}, target: {formula: pinch + 60 K}, cp: {formula: 4 * rate / 3}}

figure:
  network:
    units:
      - {name: E1, hot: H1, cold: C2, duty: q1}
      - {name: E2, hot: H2, cold: C1, duty: q2}
      - {name: E3, hot: H1, cold: C1, duty: q3}
      - {name: E4, hot: H2, cold: C1, duty: q4}
      - {name: HU, cold: C1, duty: heating}
      - {name: CU, hot: H2, duty: cooling}
    paths: {H1: [E1, E3], H2: [E2, E4, CU], C1: [E4, E3, E2, HU], C2: [E1]}

steps:
  units: unitTarget(streams, dtMin)
  merged:
    explain: E2 and E4 join the same two streams, so load can move from one to the other with no change to any stream's total.
    formula: q2 + q4
    symbol: "Q_2'"
  hotOut: {formula: H2.supply - merged / H2.cp, symbol: 'T_\mathrm{H2,out}'}
  coldIn: {formula: C1.supply + q3 / C1.cp, symbol: 'T_\mathrm{C1,in}'}
  approach: {formula: hotOut - coldIn, symbol: '\Delta T_\mathrm{cold\ end}'}
  shift:
    explain: Load moved along the path from HU through E2 to CU leaves H2 warmer at that end, and C1 as it was.
    formula: H2.cp * (dtMin - approach)
    symbol: x
  newHeating: {formula: heating + shift, symbol: "Q_\\mathrm{HU}'"}

require:
  - 150 kW < q4 < 0.6 * q2
  - 2 K < approach < dtMin - 3 K
  - cooling > 100 kW
  - H2.supply - q2 / H2.cp - q4 / H2.cp - C1.supply >= dtMin

avoid: common-mistakes

parts:
  units:
    ask: What is the fewest number of units if heat may cross the pinch?
    answer: units.overall
    hints: ['Count the streams and the utilities of the whole problem, and take one away.']
  loop:
    ask: E2 and E4 form a loop. What stays as it was when load moves from one to the other?
    choices:
      temperatures: {text: Every temperature in the network., why: Follow H2 through a larger E2.}
      approaches: {text: The approach in every exchanger., why: Follow H2 through a larger E2.}
      utilities: {text: The duties of the heater and the cooler., why: 'Each stream still exchanges the same heat in all, only in other places.'}
    answer: utilities
  merged: {ask: 'With E4 removed, what is the duty of E2?', unit: kW}
  approach:
    ask: What is the temperature difference at the cold end of E2 then?
    unit: K
    points: 2
    tolerance: 0.1 K
    hints: [Follow H2 from its supply through E2. Follow C1 from its supply through E3.]
  shift:
    ask: How much load must move from E2 to the heater and the cooler to restore $\Delta T_\mathrm{min}$?
    unit: kW
    points: 2
    tolerance: 2%
    hints: [Only one of the two temperatures at that end moves when the duty of E2 does.]
  newHeating: {ask: What is the heater's duty then?, unit: kW}
  network:
    ask: Draw a network that works with the fewest units, and uses no more heating than that.
    points: 3
    design:
      dtMin: dtMin
      rubric: {feasible: 1, utility: {weight: 1, atMost: newHeating}, units: {weight: 2, atMost: units.overall}}
      solution:
        units:
          - {name: E1, hot: H1, cold: C2, duty: q1}
          - {name: E2, hot: H2, cold: C1, duty: merged - shift}
          - {name: E3, hot: H1, cold: C1, duty: q3}
          - {name: HU, cold: C1, duty: newHeating}
          - {name: CU, hot: H2, duty: cooling + shift}
        paths: {H1: [E1, E3], H2: [E2, CU], C1: [E3, E2, HU], C2: [E1]}

tests:
  - answers: {units: 5, loop: utilities, merged: 1000, approach: 4.03, shift: 83.6, newHeating: 413.6}
    expect: {units: correct, loop: correct, merged: correct, approach: correct, shift: correct, newHeating: correct}
  - answers: {units: 6}
    expect: {units: one-unit-for-each-stream}
