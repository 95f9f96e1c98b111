format: 1
title: Choosing utility levels
text: |
  A site has steam at two pressures, and buys back any steam that a process raises from its boiler feed water. The cheaper
  a level, the nearer it lies to the pinch. Use as much of the cheap ones as the process allows, with
  $\Delta T_\mathrm{min} = {{dtMin}}$ for streams and utilities alike.

givens:
  dtMin: {value: 10 K, vary: [10, 12]}
  medium: {value: 195 °C, vary: [190, 195]}
  raising: {value: 125 °C, vary: [115, 120, 125]}
  highPrice: {value: 160, vary: [150, 160, 180], symbol: 'p_\mathrm{HP}'}
  mediumPrice: {value: 110, vary: [100, 110, 120], symbol: 'p_\mathrm{MP}'}

streams:
  H1: {supply: {value: 260 °C, vary: [255, 260, 265]}, target: 50 °C, cp: {value: 12 kW/K, vary: [11, 12, 13]}}
  H2: {supply: {value: 205 °C, vary: [205, 210]}, target: {value: 90 °C, vary: [80, 90]}, cp: {value: 22 kW/K, vary: [21, 22, 23, 24]}}
  C1: {supply: 30 °C, target: {value: 185 °C, vary: [180, 185]}, cp: {value: 17 kW/K, vary: [16, 17, 18]}}
  C2: {supply: {value: 145 °C, vary: [140, 145]}, target: {value: 235 °C, vary: [230, 235, 240]}, cp: {value: 26 kW/K, vary: [25, 26, 27, 28]}}

utilities:
  HP: {kind: hot, supply: 270 °C, pricePerKwYear: highPrice}
  MP: {kind: hot, supply: medium, pricePerKwYear: mediumPrice}
  Raised: {kind: cold, supply: raising, pricePerKwYear: -40}
  Water: {kind: cold, supply: 15 °C, target: 25 °C, pricePerKwYear: 10}

steps:
  targets: targeting(streams, dtMin)
  mediumSteam: {formula: 'utilityLoad(streams, MP, dtMin)', symbol: 'Q_\mathrm{MP}'}
  highSteam: {formula: 'utilityLoad(streams, HP, dtMin)', or: targets.hotUtility - mediumSteam, symbol: 'Q_\mathrm{HP}'}
  raised: {formula: 'utilityLoad(streams, Raised, dtMin)', symbol: 'Q_\mathrm{raised}'}
  water: {formula: 'utilityLoad(streams, Water, dtMin)', or: targets.coldUtility - raised, symbol: 'Q_\mathrm{water}'}
  saving:
    explain: Each kilowatt that moves to the cheaper steam saves the difference in price.
    formula: (highPrice - mediumPrice) * mediumSteam / (1 kW)
    symbol: S

require:
  - mediumSteam > 100 kW
  - highSteam > 100 kW
  - raised > 100 kW
  - water > 100 kW
avoid: common-mistakes

parts:
  hotUtility: {ask: What is the hot utility target?, answer: targets.hotUtility, unit: kW}
  coldUtility: {ask: What is the cold utility target?, answer: targets.coldUtility, unit: kW}
  grandComposite:
    ask: Draw the grand composite curve.
    points: 3
    curve: {kind: grand-composite, of: targets}
    hints: [Plot the heat flow of the finished cascade against the shifted temperature.]
  mediumSteam:
    ask: How much of the heating can MP steam supply?
    unit: kW
    points: 2
    hints:
      - Shift the steam down like a hot stream, and draw a level line from the temperature axis.
      - The line may go no further than the narrowest point of the curve anywhere above it.
  highSteam: {ask: How much HP steam is then needed?, unit: kW}
  raised:
    ask: How much heat can go into raising steam?
    unit: kW
    points: 2
    hints: ['Boiling water is a cold stream, so it is shifted up.']
  water: {ask: How much is left for the cooling water?, unit: kW}
  saving: {ask: 'How much does the MP steam save in a year, against using HP steam alone?'}

tests:
  - answers: {hotUtility: 660, coldUtility: 735, mediumSteam: 280, highSteam: 380, raised: 340, water: 395, saving: 14000}
    expect: {hotUtility: correct, coldUtility: correct, mediumSteam: correct, highSteam: correct, raised: correct, water: correct, saving: correct}
  - answers: {mediumSteam: 360, highSteam: 300, raised: 425, water: 310}
    expect: {mediumSteam: pocket-ignored, highSteam: follow-through, raised: utility-not-shifted, water: follow-through}
