format: 1
title: Exergy losses in a small network
credit: Data from an unsigned project report. The steam's temperature was chosen for this exercise.
text: |
  {{hotFlow}} of hot water must be cooled from {{hotIn}} to {{hotTarget}}, and a stream of cold water heated from
  {{coldIn}} to {{coldTarget}}. In the present design they first meet in a counterflow exchanger, which the hot water
  leaves at {{hotOut}} and the cold at {{coldOut}}. A cooler and a heater do the rest.

  All the water is saturated liquid, and the steam gives up only its latent heat. The surroundings are at
  $T_0 = {{ambient}}$, and a stream's exergy changes by $\Delta H - T_0\,\Delta S$.

givens:
  hotFlow: {value: 1000 kg/s, vary: [600, 700, 800, 900, 1100, 1200], symbol: '\dot m_\mathrm{h}'}
  hotIn: {value: 180 °C, vary: [170, 180, 190], symbol: 'T_\mathrm{h,in}'}
  hotOut: {value: 76.89 °C, vary: {from: 74, to: 88, step: 2}, symbol: 'T_\mathrm{h,out}'}
  hotTarget: {value: 40 °C, symbol: 'T_\mathrm{h,target}'}
  coldIn: {value: 60 °C, symbol: 'T_\mathrm{c,in}'}
  coldOut: {value: 129.69 °C, vary: {from: 122, to: 136, step: 2}, symbol: 'T_\mathrm{c,out}'}
  coldTarget: {value: 200 °C, symbol: 'T_\mathrm{c,target}'}
  steam: {value: 220 °C, vary: [210, 220, 230], symbol: 'T_\mathrm{steam}'}
  coolantIn: {value: 30 °C, symbol: 'T_\mathrm{cw,in}'}
  coolantOut: {value: 40 °C, symbol: 'T_\mathrm{cw,out}'}
  ambient: {value: 30 °C, vary: [20, 25, 30]}
  bound: {value: 10 K, vary: [5, 10]}
  u: 1 kW/(m² K)
  charge: {value: 2.5 kW/m², vary: [2, 2.5, 3, 4]}
  trialOutlet: {formula: hotOut}

figure:
  flowsheet:
    units:
      Exchanger: {shape: exchanger, at: [1.7, 1]}
      Cooler: {shape: cooler, at: [3.5, 1]}
      Heater: {shape: heater, at: [3.5, 2.6]}
    lines:
      - {through: [[0, 1], Exchanger], kind: hot, label: '{{hotIn}}'}
      - {through: [Exchanger, Cooler], kind: hot, label: '{{hotOut}}'}
      - {through: [Cooler, [5, 1]], kind: hot, label: '{{hotTarget}}'}
      - {through: [[0, 0], [1.7, 0], Exchanger], kind: cold, label: '{{coldIn}}'}
      - {through: [Exchanger, [1.7, 2.6], Heater], kind: cold, label: '{{coldOut}}'}
      - {through: [Heater, [5, 2.6]], kind: cold, label: '{{coldTarget}}'}
      - {through: [[5, 0], [3.5, 0], Cooler], kind: cold, label: "Cooling water\n{{coolantIn}} to {{coolantOut}}"}
      - {through: [[5, 1.9], [3.5, 1.9], Heater], kind: hot, label: 'Steam, {{steam}}'}
  steamTable:
    [coolantIn, hotTarget, coldIn, 70 °C, hotOut, 90 °C, 100 °C, 110 °C, 120 °C, coldOut, 130 °C, 140 °C, 150 °C, hotIn, coldTarget, steam]

steps:
  duty:
    explain: Each flow follows from a heat balance, with the enthalpies of the table.
    formula: hotFlow * (hf(hotIn) - hf(hotOut))
    symbol: Q
  coldFlow: {formula: duty / (hf(coldOut) - hf(coldIn)), symbol: '\dot m_\mathrm{c}'}
  coolingWaterFlow: {formula: hotFlow * (hf(hotOut) - hf(hotTarget)) / (hf(coolantOut) - hf(coolantIn)), symbol: '\dot m_\mathrm{cw}'}
  steamFlow: {formula: coldFlow * (hf(coldTarget) - hf(coldOut)) / hfg(steam), symbol: '\dot m_\mathrm{steam}'}
  closestApproach:
    explain: In counterflow the hot inlet faces the cold outlet, and the hot outlet faces the cold inlet.
    formula: approach(hotIn, hotOut, coldIn, coldOut)
  exchangerLoss:
    formula: exergyLoss(hotIn, hotOut, coldIn, coldOut, ambient, hotFlow = hotFlow, coldFlow = coldFlow)
    symbol: 'Ex_\mathrm{exchanger}'
  coolerLoss:
    formula: exergyLoss(hotOut, hotTarget, coolantIn, coolantOut, ambient, hotFlow = hotFlow, coldFlow = coolingWaterFlow)
    symbol: 'Ex_\mathrm{cooler}'
  heaterLoss:
    formula: exergyLoss(steam, steam, coldOut, coldTarget, ambient, hotFlow = steamFlow, coldFlow = coldFlow)
    symbol: 'Ex_\mathrm{heater}'
  totalLoss: {formula: exchangerLoss + coolerLoss + heaterLoss, symbol: 'Ex_\mathrm{total}'}
  trial: recovery(hotIn, hotTarget, coldIn, coldTarget, ambient, steam, coolantIn, coolantOut, trialOutlet, hotFlow = hotFlow, coldFlow = coldFlow)
  least: leastLoss(hotIn, hotTarget, coldIn, coldTarget, ambient, steam, coolantIn, coolantOut, bound, hotFlow = hotFlow, coldFlow = coldFlow)
  charged: leastLoss(hotIn, hotTarget, coldIn, coldTarget, ambient, steam, coolantIn, coolantOut, bound, hotFlow = hotFlow, coldFlow = coldFlow, u = u, areaCharge = charge)

require:
  - coldFlow > 1.25 * hotFlow
  - charged.approach > bound + 3 K
avoid: common-mistakes

parts:
  coldFlow:
    ask: What is the flow of the cold stream?
    unit: kg/s
    hints: [It takes in what the hot stream gives up in the exchanger. Use the enthalpies of the table.]
  coolingWaterFlow: {ask: How much cooling water does the cooler take?, unit: kg/s}
  steamFlow: {ask: How much steam does the heater take?, unit: kg/s}
  closestApproach:
    ask: What is the closest approach in the exchanger?
    unit: K
    hints: [Sketch the exchanger and write the two temperatures that face each other at each end.]
  exchangerLoss:
    ask: How much exergy is lost in the exchanger?
    unit: kW
    points: 2
    hints:
      - For each stream, multiply $\Delta h - T_0\,\Delta s$ by its own flow. $T_0$ is in kelvin.
      - The loss is a small difference between large terms, so keep five figures. It also equals $T_0$ times the entropy generated.
  coolerLoss: {ask: How much is lost in the cooler?, unit: kW}
  heaterLoss:
    ask: How much is lost in the heater?
    unit: kW
    hints: ['Each kilogram of steam gives up $h_\mathrm{fg}$ of enthalpy and $s_\mathrm{fg}$ of entropy.']
  totalLoss: {ask: What is the total loss?, unit: kW}
  sweep:
    ask: Keep both flows, and vary how far the exchanger cools the hot stream. Use a spreadsheet, or [the lab](/lab/exergy).
    points: 4
    table:
      sweep: trialOutlet
      heading: Hot outlet
      values: [70, 90, 110, 130]
      columns:
        exchangerLoss: {heading: Exchanger, answer: trial.exchangerLoss, tolerance: 2%}
        coolerLoss: {heading: Cooler, answer: trial.coolerLoss, tolerance: 2%}
        heaterLoss: {heading: Heater, answer: trial.heaterLoss, tolerance: 2%}
        totalLoss: {heading: Total, answer: trial.totalLoss}
    hints: [A heat balance gives the cold outlet's enthalpy. Interpolate in the table for its entropy.]
  where:
    ask: Which design has the least total loss?
    choices:
      none: {text: The one with no recovery., why: The exchanger then loses nothing. What do the heater and the cooler lose?}
      inside: {text: One with a middling approach., why: Look at the totals of the sweep. Do they ever turn round?}
      bound:
        text: The one with as close an approach as is allowed.
        why: Recovered heat passes one small driving force in place of two large ones, so more recovery always loses less.
    answer: bound
  leastLoss:
    ask: What is the least total loss, if the approach must be at least {{bound}}?
    answer: least.totalLoss
    unit: kW
    hints: [The hot stream has the smaller flow. At which end do the streams come closest?]
  chargedApproach:
    ask: Now count each square metre of the exchanger as a loss of {{charge}}, with $U = {{u}}$. What $\Delta T_\mathrm{min}$ does the best design imply?
    answer: charged.approach
    unit: K
    tolerance: 1.5 K
    hints: ['Add the charge to the total loss, with $A = Q/(U\,\Delta T_\mathrm{lm})$, and find the hot outlet that makes the sum least.']

tests:
  - answers: {coldFlow: 1501.4, coolingWaterFlow: 3693.2, steamFlow: 248.43, closestApproach: 16.89}
    expect: {coldFlow: correct, coolingWaterFlow: correct, steamFlow: correct, closestApproach: correct}
  - answers: {exchangerLoss: 30349, coolerLoss: 10629, heaterLoss: 34706, totalLoss: 75685}
    expect: {exchangerLoss: correct, coolerLoss: correct, heaterLoss: correct, totalLoss: correct}
  - answers: {exchangerLoss: 3003, closestApproach: 69.69}
    expect: {exchangerLoss: celsius-for-kelvin, closestApproach: hot-cold-swapped}
  - answers: {exchangerLoss: 56100}
    expect: {exchangerLoss: mass-flows-ignored}
  # A flow from mean heat capacities is fair, and so is either balance that is struck with it.
  - answers: {coldFlow: 1514.1, exchangerLoss: 29700}
    expect: {coldFlow: correct, exchangerLoss: follow-through}
  - answers: {coldFlow: 1514.1, exchangerLoss: 33440}
    expect: {exchangerLoss: follow-through}
