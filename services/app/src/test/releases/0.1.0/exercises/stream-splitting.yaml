format: 1
title: Splitting a stream
text: |
  One hot stream has to heat two cold ones, with $\Delta T_\mathrm{min} = {{dtMin}}$. Find the targets, see why no plain
  match will do at the pinch, and design a network that meets them.

givens:
  dtMin: {value: 10 K, vary: [10, 12, 14]}

streams:
  H1:
    supply: {value: 190 °C, vary: [190, 195, 200]}
    target: {value: 50 °C, vary: [40, 45, 50]}
    cp: {value: 50 kW/K, vary: [46, 48, 50, 54]}
  C1:
    supply: {value: 100 °C, vary: [95, 100, 105]}
    target: {value: 180 °C, vary: [175, 180, 185]}
    cp: {value: 40 kW/K, vary: [36, 40, 42]}
  C2:
    supply: {value: 40 °C, vary: [35, 40, 45]}
    target: {value: 170 °C, vary: [155, 160, 170]}
    cp: {value: 30 kW/K, vary: [26, 28, 30, 32]}

steps:
  targets: targeting(streams, dtMin)
  units: unitTarget(streams, dtMin)
  above:
    explain: Above the pinch, one branch of H1 ticks off C2 and the other gives C1 what is left. Both end at the pinch.
    formula: C2.cp * (C2.target - targets.pinchCold)
    symbol: 'Q_\mathrm{C2,above}'
  branch: {formula: above / (H1.supply - targets.pinchHot), symbol: 'CP_\mathrm{a}'}
  other: {formula: H1.cp - branch, symbol: 'CP_\mathrm{b}'}

require:
  - targets.hotUtility > 400 kW
  # With less, different slips in the shift would all give no cooling, and could not be told apart.
  - targets.coldUtility > 2.1 * dtMin * H1.cp
  - branch < 0.97 * C2.cp
  - other < C1.cp
avoid: common-mistakes

parts:
  hotUtility: {ask: What is the hot utility target?, answer: targets.hotUtility, unit: kW}
  coldUtility: {ask: What is the cold utility target?, answer: targets.coldUtility, unit: kW}
  pinchHot: {ask: How hot is H1 at the pinch?, answer: targets.pinchHot, unit: °C}
  reason:
    ask: Why must a stream be split above the pinch?
    choices:
      count: {text: There are more hot streams there than cold ones., why: Count them. Only hot streams need a partner above the pinch.}
      cp: {text: The CP of H1 is larger than that of either cold stream., why: 'In a match with either, the temperatures would close in going away from the pinch.'}
      load: {text: H1 has more heat than the two cold streams need., why: Then there would be no need for a heater.}
    answer: cp
  branch:
    ask: One branch of H1 is to bring C2 from the pinch to its target, and end at the pinch itself. What CP must it have?
    unit: kW/K
    points: 2
    hints: [Its duty is that of C2 above the pinch. It cools from the supply of H1 to the hot pinch temperature.]
  other: {ask: What CP does that leave for the branch that heats C1?, unit: kW/K}
  units:
    ask: What is the fewest number of units at maximum recovery?
    answer: units.atMaximumRecovery
    hints: ['On each side of the pinch, count the streams and the utility, and take one away.']
  network:
    ask: Design a network that meets the targets with that many units.
    points: 5
    design:
      dtMin: dtMin
      rubric: {feasible: 1, utility: 3, units: {weight: 1, atMost: units.atMaximumRecovery}}
      solution:
        units:
          - {name: E1, hot: H1, cold: C2, duty: above}
          - {name: E2, hot: H1, cold: C1, duty: C1.duty - targets.hotUtility}
          - {name: E3, hot: H1, cold: C2, duty: C2.duty - above}
          - {name: HU, cold: C1, duty: targets.hotUtility}
          - {name: CU, hot: H1, duty: targets.coldUtility}
        paths:
          H1:
            - split: [{fraction: branch / H1.cp, path: [E1]}, {fraction: other / H1.cp, path: [E2]}]
            - E3
            - CU
          C1: [E2, HU]
          C2: [E3, E1]
    hints: [Below the pinch only H1 and C2 are left. There the hot stream needs the larger CP and has it.]

tests:
  - answers: {hotUtility: 1300, coldUtility: 1200, pinchHot: 110, reason: cp, branch: 26.25, other: 23.75, units: 5}
    expect: {hotUtility: correct, coldUtility: correct, pinchHot: correct, reason: correct, branch: correct, other: correct, units: correct}
  - answers: {units: 4}
    expect: {units: pinch-ignored-in-units}
