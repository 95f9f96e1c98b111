tag:
  name: Equipment
  description: Rating and sizing exchangers, and mixers, evaporators, condensers and valves.

paths:
  /api/v1/rating:
    post:
      operationId: rate
      summary: Find an exchanger's outlets and duty
      access: lab
      request: Exchanger
      reply: Rating
      example:
        request: {arrangement: counterflow, hot: {inlet: 150, cp: 4}, cold: {inlet: 20, cp: 4}, ua: 4}
        reply:
          hotOutlet: 85
          coldOutlet: 85
          duty: 260
          lmtd: 65
          fFactor: 1
          start: {hotOutlet: 98, coldOutlet: 72, hotImbalance: -104, coldImbalance: -104, damping: 1}
          iterations: [{hotOutlet: 85, coldOutlet: 85, hotImbalance: 0, coldImbalance: 0, damping: 1}]

  /api/v1/rating/sweep:
    post:
      operationId: sweepRating
      summary: Rate an exchanger at each of some values of one input
      access: lab
      request: SweepRequest
      reply: RatingSweep

  /api/v1/sizing:
    post:
      operationId: sizeExchanger
      summary: Find the area that a service needs
      access: lab
      request: SizingRequest
      reply: Sizing

  /api/v1/mixing:
    post:
      operationId: mix
      summary: Mix feeds of one fluid adiabatically
      access: lab
      request: Mixer
      reply: Mixture

  /api/v1/phase-change:
    post:
      operationId: sizePhaseChange
      summary: Size an evaporator or a condenser, zone by zone
      access: lab
      request: PhaseChanger
      reply: PhaseChangeSizing

  /api/v1/utility-flow:
    post:
      operationId: findUtilityFlow
      summary: Find the flow of a utility that carries a duty
      access: lab
      request: UtilityDuty
      reply: UtilityFlow

  /api/v1/throttling:
    post:
      operationId: throttle
      summary: Pass an ideal gas through a valve
      access: lab
      request: Valve
      reply: ValveOutlet

schemas:
  Exchanger:
    type: object
    required: [arrangement, hot, cold, ua]
    properties:
      arrangement: {$ref: Arrangement}
      shells: {type: integer, minimum: 1, maximum: 100, default: 1, description: In series}
      hot: {$ref: ExchangerSide}
      cold: {$ref: ExchangerSide}
      ua: {type: number, minimum: 0, description: kW/K}
      guess: {$ref: OutletGuess}

  Arrangement:
    description: '`shell-and-tube` has one shell pass and even tube passes. `crossflow-unmixed` is the exact solution.'
    type: string
    enum: [counterflow, parallel, shell-and-tube, crossflow-unmixed, crossflow-hot-mixed, crossflow-cold-mixed]

  ExchangerSide:
    description: It has `cp`, or is `isothermal`.
    type: object
    required: [inlet]
    properties:
      inlet: {type: number, description: °C}
      cp: {type: number, description: kW/K}
      isothermal: {type: boolean, default: false}

  OutletGuess:
    description: Where the iteration begins.
    type: object
    required: [hotOutlet, coldOutlet]
    properties:
      hotOutlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}

  Rating:
    description: '`duty = ua × fFactor × lmtd`.'
    type: object
    required: [hotOutlet, coldOutlet, duty, lmtd, fFactor, start, iterations]
    properties:
      hotOutlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}
      duty: {type: number, description: kW}
      lmtd: {type: number, description: K}
      fFactor: {type: number}
      start: {$ref: NewtonStep}
      iterations: {type: array, items: {$ref: NewtonStep}, description: One for each Newton step}

  NewtonStep:
    type: object
    required: [hotOutlet, coldOutlet, hotImbalance, coldImbalance, damping]
    properties:
      hotOutlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}
      hotImbalance: {type: number, description: 'kW. What the hot stream gives up, less UA·F·LMTD'}
      coldImbalance: {type: number, description: 'kW. What the cold stream takes in, less UA·F·LMTD'}
      damping: {type: number, description: The share of the full step that was taken}

  SweepRequest:
    allOf: [{$ref: Exchanger}]
    type: object
    required: [vary, values]
    properties:
      vary: {type: string, enum: [hot-inlet, hot-cp, cold-inlet, cold-cp, ua, shells]}
      values: {type: array, items: {type: number}, maxItems: 201}

  RatingSweep:
    type: object
    required: [points]
    properties:
      points: {type: array, items: {$ref: SweepPoint}}

  SweepPoint:
    description: A `rating`, or the `problem` for which this value has none.
    type: object
    required: [value]
    properties:
      value: {type: number}
      rating: {$ref: Rating}
      problem: {type: string}

  SizingRequest:
    type: object
    required: [arrangement, hotInlet, hotOutlet, coldInlet, coldOutlet, duty, u]
    properties:
      arrangement: {$ref: Arrangement}
      shells: {type: integer, minimum: 1, maximum: 100, default: 1, description: In series}
      hotInlet: {type: number, description: °C}
      hotOutlet: {type: number, description: °C}
      coldInlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}
      duty: {type: number, description: kW}
      u: {type: number, description: kW/(m² K)}

  Sizing:
    type: object
    required: [lmtd, fFactor, ua, area]
    properties:
      lmtd: {type: number, description: K}
      fFactor: {type: number}
      ua: {type: number, description: kW/K}
      area: {type: number, description: m²}

  PureFluid:
    type: object
    required: [boilingPoint, latentHeat]
    properties:
      boilingPoint: {type: number, description: °C}
      latentHeat: {type: number, description: kJ/kg}
      liquidHeatCapacity: {type: number, description: kJ/(kg K)}
      gasHeatCapacity: {type: number, description: kJ/(kg K)}

  FluidState:
    type: object
    properties:
      temperature: {type: number, description: °C. The boiling point by default}
      liquidFraction: {type: number, minimum: 0, maximum: 1, description: Needed at the boiling point}

  Mixer:
    type: object
    required: [fluid, feeds]
    properties:
      fluid: {$ref: PureFluid}
      feeds: {type: array, items: {$ref: Feed}, maxItems: 100}

  Feed:
    allOf: [{$ref: FluidState}]
    type: object
    required: [flow]
    properties:
      flow: {type: number, description: kg/s}

  Mixture:
    type: object
    required: [flow, enthalpy, temperature, liquidFraction]
    properties:
      flow: {type: number, description: kg/s}
      enthalpy: {type: number, description: 'kJ/kg, from the saturated liquid'}
      temperature: {type: number, description: °C}
      liquidFraction: {type: number}

  PhaseChanger:
    description: A fluid in counterflow with another stream of constant CP.
    type: object
    required: [fluid, flow, inlet, outlet, otherInlet, otherOutlet, u]
    properties:
      fluid: {$ref: PureFluid}
      flow: {type: number, description: kg/s}
      inlet: {$ref: FluidState}
      outlet: {$ref: FluidState}
      otherInlet: {type: number, description: °C}
      otherOutlet: {type: number, description: °C}
      u: {type: number, description: kW/(m² K)}

  PhaseChangeSizing:
    type: object
    required: [duty, meanDifference, area, zones]
    properties:
      duty: {type: number, description: kW}
      meanDifference: {type: number, description: 'Q/(UA), in K'}
      area: {type: number, description: m²}
      zones: {type: array, items: {$ref: PhaseZone}, description: In the fluid's order}

  PhaseZone:
    type: object
    required: [phase, duty, terminals, lmtd, area]
    properties:
      phase: {type: string, enum: [liquid, two-phase, gas]}
      duty: {type: number, description: kW}
      terminals: {$ref: Terminals}
      lmtd: {type: number, description: K}
      area: {type: number, description: m²}

  Terminals:
    type: object
    required: [hotInlet, hotOutlet, coldInlet, coldOutlet]
    properties:
      hotInlet: {type: number, description: °C}
      hotOutlet: {type: number, description: °C}
      coldInlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}

  UtilityDuty:
    description: It has `latentHeat`, or `heatCapacity` with `inlet` and `outlet`, or both.
    type: object
    required: [duty]
    properties:
      duty: {type: number, description: kW}
      latentHeat: {type: number, description: kJ/kg}
      heatCapacity: {type: number, description: kJ/(kg K)}
      inlet: {type: number, description: °C}
      outlet: {type: number, description: °C}

  UtilityFlow:
    type: object
    required: [flow, heatPerMass]
    properties:
      flow: {type: number, description: kg/s}
      heatPerMass: {type: number, description: kJ/kg}

  Valve:
    type: object
    required: [inlet, inletPressure, outletPressure]
    properties:
      inlet: {type: number, description: °C}
      inletPressure: {type: number, description: 'Absolute, in any unit'}
      outletPressure: {type: number, description: In the same unit}
      gasConstant: {type: number, description: kJ/(kg K)}

  ValveOutlet:
    type: object
    required: [temperature]
    properties:
      temperature: {type: number, description: °C}
      entropyGenerated: {type: number, description: kJ/(kg K). It needs `gasConstant`}
