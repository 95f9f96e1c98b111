format: 1
title: Energy targets for four streams
credit: Data from an unsigned course solution.
text: |
  A process has two hot streams to cool and two cold streams to heat. Today steam and cooling water do all of it.
  Before anyone draws a heat exchanger, the plant wants to know how little utility would do.

  Take each stream's heat capacity flow rate as constant, and the minimum approach as
  $\Delta T_\mathrm{min} = {{dtMin}}$.

givens:
  dtMin: {value: 10 K, vary: [10, 12, 16, 20]}
  # The CPs vary and the duties follow, so that every student gets round CPs.
  rateH1: {value: 150 kW/K, vary: {from: 120, to: 180, step: 10}}
  rateH2: {value: 250 kW/K, vary: {from: 220, to: 280, step: 10}}
  rateC1: {value: 200 kW/K, vary: {from: 190, to: 230, step: 10}}
  rateC2: {value: 300 kW/K, vary: {from: 290, to: 350, step: 10}}

streams:
  H1:
    supply: {value: 250 °C, vary: {from: 240, to: 270, step: 5}}
    target: {value: 40 °C, vary: [35, 40, 45, 50]}
    duty: {formula: rateH1 * (H1.supply - H1.target)}
  H2:
    supply: {value: 200 °C, vary: {from: 190, to: 210, step: 5}}
    target: {value: 80 °C, vary: {from: 70, to: 90, step: 5}}
    duty: {formula: rateH2 * (H2.supply - H2.target)}
  C1:
    supply: {value: 20 °C, vary: [15, 20, 25]}
    target: {value: 180 °C, vary: {from: 170, to: 185, step: 5}}
    duty: {formula: rateC1 * (C1.target - C1.supply)}
  C2:
    supply: {value: 140 °C, vary: {from: 125, to: 150, step: 5}}
    target: {value: 230 °C, vary: {from: 220, to: 235, step: 5}}
    duty: {formula: rateC2 * (C2.target - C2.supply)}

steps:
  targets: targeting(streams, dtMin)

require:
  - targets.hotUtility > 3000 kW
  - targets.coldUtility > 3000 kW
  # With like targets, swapping them would go unnoticed.
  - abs(targets.hotUtility - targets.coldUtility) > 1000 kW
avoid: common-mistakes

parts:
  cpH1:
    ask: What is the heat capacity flow rate of H1?
    answer: H1.cp
    unit: kW/K
    hints: ['The duty is the heat capacity flow rate times the change in temperature, $Q = CP\,\Delta T$.']
  cpH2: {ask: What is the heat capacity flow rate of H2?, answer: H2.cp, unit: kW/K}
  cpC1: {ask: What is the heat capacity flow rate of C1?, answer: C1.cp, unit: kW/K}
  cpC2: {ask: What is the heat capacity flow rate of C2?, answer: C2.cp, unit: kW/K}
  hotUtility:
    ask: What is the least heating that the process needs from outside?
    answer: targets.hotUtility
    unit: kW
    points: 3
    hints:
      - Shift the hot streams down and the cold streams up by $\Delta T_\mathrm{min}/2$, and list all the shifted temperatures in order.
      - Find each interval's surplus, and add the surpluses up from the top.
      - No heat flow in the cascade may be negative. How much must enter at the top to make that so?
  coldUtility:
    ask: What is the least cooling?
    answer: targets.coldUtility
    unit: kW
    points: 2
    hints: [It is what leaves the bottom of the cascade once the hot utility has been added at the top.]
  heatRecovery:
    ask: How much heat then passes from the hot streams to the cold ones?
    answer: targets.heatRecovery
    unit: kW
    points: 2
    hints: [All the heat that the hot streams give up goes either to cold streams or to cold utility.]
  pinchShifted:
    ask: At what shifted temperature is the pinch?
    answer: targets.pinchShifted
    unit: °C
    hints: [Look for the place where the finished cascade carries no heat.]
  pinchHot:
    ask: How hot are the hot streams at the pinch?
    answer: targets.pinchHot
    unit: °C
    hints: [Undo the shift that you gave the hot streams.]
  pinchCold: {ask: How hot are the cold streams at the pinch?, answer: targets.pinchCold, unit: °C}
  cascade:
    ask: Show the cascade from which you read those targets.
    points: 3
    table: {cascade: targets, columns: [surplus, fromZero, heatFlow]}
    hints:
      - There is one row for each different shifted supply or target temperature.
      - An interval's surplus is $(\sum CP_\mathrm{hot} - \sum CP_\mathrm{cold})\,\Delta T$, over the streams that are in it.
  composites:
    ask: Draw the two composite curves, placed so that their closest approach is $\Delta T_\mathrm{min}$.
    points: 3
    curve: {kind: composite, of: targets}
    hints:
      - Start each curve at its coldest temperature. It has a corner wherever one of its streams starts or ends.
      - Between two corners the heat grows by the sum of the CPs there, times the rise in temperature.
      - If the hot curve starts at zero heat, the cold curve starts at the cold utility target.
  network:
    ask: Design a network that meets both utility targets. Every such design earns the points.
    points: 6
    design:
      dtMin: dtMin
      rubric: {feasible: 1, utility: 3}
    hints:
      - Treat the two sides of the pinch as separate problems, and start each at the pinch.
      - Above the pinch, give every hot stream that reaches it a cold partner with a CP at least as large. Below it, do the same for every cold stream.
      - Make each match large enough to tick off one of its streams. Heaters go only above the pinch, and coolers only below.

tests:
  - answers: {cpH1: 150, cpH2: 250, cpC1: 200, cpC2: 300, hotUtility: 7500, coldUtility: 10000, heatRecovery: 51500}
    expect: {cpH1: correct, cpH2: correct, cpC1: correct, cpC2: correct, hotUtility: correct, coldUtility: correct, heatRecovery: correct}
  - answers: {pinchShifted: 145, pinchHot: 150, pinchCold: 140}
    expect: {pinchShifted: correct, pinchHot: correct, pinchCold: correct}
  - answers: {hotUtility: 3500, coldUtility: 6000, pinchShifted: 140}
    expect: {hotUtility: no-temperature-shift, coldUtility: follow-through, pinchShifted: follow-through}
  - answers: {hotUtility: 10000, coldUtility: 7500}
    expect: {hotUtility: hot-cold-swapped}
  - answers:
      cascade:
        - [245, '', 0, 7500]
        - [235, 1500, 1500, 9000]
        - [195, -6000, -4500, 3000]
        - [185, 1000, -3500, 4000]
        - [145, -4000, -7500, 0]
        - [75, 14000, 6500, 14000]
        - [35, -2000, 4500, 12000]
        - [25, -2000, 2500, 10000]
      composites:
        hot: [[0, 40], [6000, 80], [54000, 200], [61500, 250]]
        cold: [[10000, 20], [34000, 140], [54000, 180], [69000, 230]]
    expect: {cascade: correct, composites: correct}
  - answers:
      network:
        units:
          - {name: E1, hot: H1, cold: C1, duty: 8000}
          - {name: E2, hot: H2, cold: C2, duty: 12500}
          - {name: E3, hot: H1, cold: C2, duty: 7000}
          - {name: E4, hot: H2, cold: C1, duty: 17500}
          - {name: E5, hot: H1, cold: C1, duty: 6500}
          - {name: Heater, cold: C2, duty: 7500}
          - {name: Cooler, hot: H1, duty: 10000}
        paths: {H1: [E3, E1, E5, Cooler], H2: [E2, E4], C1: [E5, E4, E1], C2: [E2, E3, Heater]}
    expect: {network: correct}
