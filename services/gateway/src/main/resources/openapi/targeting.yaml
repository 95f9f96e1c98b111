tag:
  name: Targeting
  description: Energy, unit, area and cost targets.

paths:
  /api/v1/targeting:
    post:
      operationId: findTargets
      summary: Find the energy targets, the pinches and the curves
      access: lab
      request: StreamTable
      reply: Targets
      example:
        request: {dtMin: 10, streams: [{name: H, supply: 150, target: 40, cp: 2}, {name: C, supply: 50, target: 160, cp: 2.5}]}
        reply:
          hotUtility: 95
          coldUtility: 40
          heatRecovery: 180
          hotDuty: 220
          coldDuty: 275
          threshold: false
          pinches: [{shifted: 55, hot: 60, cold: 50}]
          problemTable:
            - {upper: 165, lower: 145, hotCp: 0, coldCp: 2.5, surplus: -50}
            - {upper: 145, lower: 55, hotCp: 2, coldCp: 2.5, surplus: -45}
            - {upper: 55, lower: 35, hotCp: 2, coldCp: 0, surplus: 40}
          grandCompositeCurve:
            - {temperature: 165, heat: 95}
            - {temperature: 145, heat: 45}
            - {temperature: 55, heat: 0}
            - {temperature: 35, heat: 40}
          compositeCurves:
            hot: [{temperature: 40, heat: 0}, {temperature: 150, heat: 220}]
            cold: [{temperature: 50, heat: 40}, {temperature: 160, heat: 315}]
          shiftedCompositeCurves:
            hot: [{temperature: 35, heat: 0}, {temperature: 145, heat: 220}]
            cold: [{temperature: 55, heat: 40}, {temperature: 165, heat: 315}]

  /api/v1/targeting/outline:
    post:
      operationId: findOutline
      summary: Find the fewest units, the closest approach and the threshold
      access: lab
      request: StreamTable
      reply: Outline

  /api/v1/targeting/utilities:
    post:
      operationId: placeUtilities
      summary: Share the utility targets among several levels
      access: lab
      request: UtilityProblem
      reply: UtilityPlacement

  /api/v1/targeting/area:
    post:
      operationId: findAreaTarget
      summary: Find the area target
      access: lab
      request: AreaProblem
      reply: AreaTarget

  /api/v1/targeting/cost:
    post:
      operationId: findCostCurve
      summary: Find the cost targets against ΔTmin
      access: lab
      request: CostProblem
      reply: CostCurve

  /api/v1/targeting/temperature:
    post:
      operationId: findTemperature
      summary: Find the stream temperature that gives a utility target
      access: lab
      request: TemperatureSearch
      reply: FoundTemperature

schemas:
  StreamTable:
    type: object
    required: [streams]
    properties:
      dtMin: {type: number, minimum: 0, description: K. Needed unless every stream has a `dtContribution`}
      streams: {type: array, items: {$ref: StreamEntry}, maxItems: 20000, description: At most 500 for anything but the energy targets}

  StreamEntry:
    description: A stream, with `cp` or `duty`. If it has both, they must agree to 0.5%.
    type: object
    required: [name, supply, target]
    properties:
      name: {type: string, maxLength: 200}
      supply: {type: number, description: °C}
      target: {type: number, description: °C}
      cp: {type: number, description: kW/K. The heat capacity flow rate}
      duty: {type: number, description: kW. Positive}
      kind: {$ref: StreamKind, description: Needed only when supply equals target}
      dtContribution: {type: number, description: K. In place of `dtMin / 2`}
      h: {type: number, description: kW/(m² K). The film coefficient}

  StreamKind:
    type: string
    enum: [hot, cold]

  ProcessStream:
    type: object
    required: [name, kind, supply, target, duty]
    properties:
      name: {type: string}
      kind: {$ref: StreamKind}
      supply: {type: number, description: °C}
      target: {type: number, description: °C}
      duty: {type: number, description: kW. Positive}
      dtContribution: {type: number, description: K. In place of `dtMin / 2`}
      h: {type: number, description: kW/(m² K). The film coefficient}

  UtilityEntry:
    type: object
    required: [name, kind, supply]
    properties:
      name: {type: string, maxLength: 200}
      kind: {$ref: StreamKind}
      supply: {type: number, description: °C}
      target: {type: number, description: °C. The supply by default}
      dtContribution: {type: number, description: K}
      h: {type: number, description: kW/(m² K)}
      pricePerKwYear: {type: number, description: In any one currency}

  Utility:
    type: object
    required: [name, kind, supply, target]
    properties:
      name: {type: string}
      kind: {$ref: StreamKind}
      supply: {type: number, description: °C}
      target: {type: number, description: °C}
      dtContribution: {type: number, description: K}
      h: {type: number, description: kW/(m² K)}
      pricePerKwYear: {type: number}

  Targets:
    type: object
    required:
      [hotUtility, coldUtility, heatRecovery, hotDuty, coldDuty, threshold, pinches, problemTable, grandCompositeCurve, compositeCurves,
       shiftedCompositeCurves]
    properties:
      hotUtility: {type: number, description: kW}
      coldUtility: {type: number, description: kW}
      heatRecovery: {type: number, description: kW}
      hotDuty: {type: number, description: kW. What all the hot streams give up}
      coldDuty: {type: number, description: kW. What all the cold streams take in}
      threshold: {type: boolean, description: Whether a utility target is zero}
      pinches: {type: array, items: {$ref: Pinch}, description: Coldest first}
      problemTable: {type: array, items: {$ref: TemperatureInterval}, description: Hottest first}
      grandCompositeCurve: {type: array, items: {$ref: CurvePoint}, description: Hottest first}
      compositeCurves: {$ref: CompositeCurves}
      shiftedCompositeCurves: {$ref: CompositeCurves}

  Pinch:
    description: A zero of the cascade inside its temperature range.
    type: object
    required: [shifted, hot, cold]
    properties:
      shifted: {type: number, description: °C}
      hot: {type: number, description: °C}
      cold: {type: number, description: °C}

  TemperatureInterval:
    description: A row of the problem table, on the shifted scale. Latent heat has a row of its own, with no width.
    type: object
    required: [upper, lower, hotCp, coldCp, surplus]
    properties:
      upper: {type: number, description: °C}
      lower: {type: number, description: °C}
      hotCp: {type: number, description: kW/K}
      coldCp: {type: number, description: kW/K}
      surplus: {type: number, description: kW. Negative for a deficit}

  CurvePoint:
    type: object
    required: [temperature, heat]
    properties:
      temperature: {type: number, description: °C}
      heat: {type: number, description: kW}

  CompositeCurves:
    description: Coldest first. The hot curve starts at zero heat, and the cold one at the cold utility target.
    type: object
    required: [hot, cold]
    properties:
      hot: {type: array, items: {$ref: CurvePoint}}
      cold: {type: array, items: {$ref: CurvePoint}}

  Outline:
    type: object
    required: [units]
    properties:
      units: {$ref: UnitTarget}
      closestApproach: {type: number, description: K. Left out where the composite curves do not overlap}
      thresholdDtMin: {type: number, description: K. The largest ΔTmin at which one utility is still zero}

  UnitTarget:
    type: object
    required: [overall, atMaximumRecovery, regions]
    properties:
      overall: {type: integer}
      atMaximumRecovery: {type: integer}
      regions: {type: array, items: {$ref: RegionCount}, description: 'On each side of each pinch, hottest first'}

  RegionCount:
    type: object
    required: [streams, utilities]
    properties:
      streams: {type: integer}
      utilities: {type: integer}

  UtilityProblem:
    allOf: [{$ref: StreamTable}]
    type: object
    properties:
      utilities: {type: array, items: {$ref: UtilityEntry}, maxItems: 20}

  UtilityPlacement:
    type: object
    required: [levels, unmetHeating, unmetCooling]
    properties:
      levels: {type: array, items: {$ref: UtilityLevel}}
      unmetHeating: {type: number, description: kW that no utility is hot enough to supply}
      unmetCooling: {type: number, description: kW that no utility is cold enough to take}

  UtilityLevel:
    type: object
    required: [name, kind, load, shiftedSupply, shiftedTarget]
    properties:
      name: {type: string}
      kind: {$ref: StreamKind}
      load: {type: number, description: kW}
      shiftedSupply: {type: number, description: °C}
      shiftedTarget: {type: number, description: °C}

  AreaProblem:
    allOf: [{$ref: UtilityProblem}]
    type: object
    properties:
      u: {type: number, description: kW/(m² K). Needed unless every stream and utility has `h`}

  AreaTarget:
    type: object
    required: [area, units, placement, balancedCurves, slices]
    properties:
      area: {type: number, description: m²}
      units: {type: integer}
      placement: {$ref: UtilityPlacement}
      balancedCurves: {$ref: CompositeCurves}
      slices: {type: array, items: {$ref: AreaSlice}, description: From the cold end}

  AreaSlice:
    type: object
    required: [interval, lmtd, resistance, area]
    properties:
      interval: {$ref: EnthalpyInterval}
      lmtd: {type: number, description: K}
      resistance: {type: number, description: 'Σ q/h, in m² K'}
      area: {type: number, description: m²}

  EnthalpyInterval:
    type: object
    required: [heat, hotFrom, hotTo, coldFrom, coldTo]
    properties:
      heat: {type: number, description: kW}
      hotFrom: {type: number, description: °C}
      hotTo: {type: number, description: °C}
      coldFrom: {type: number, description: °C}
      coldTo: {type: number, description: °C}

  CostProblem:
    type: object
    required: [streams, cost, from, to]
    properties:
      streams: {type: array, items: {$ref: StreamEntry}, maxItems: 500}
      utilities: {type: array, items: {$ref: UtilityEntry}, maxItems: 20, description: With their prices}
      u: {type: number, description: kW/(m² K). Needed unless every stream and utility has `h`}
      cost: {$ref: CostLaw}
      from: {type: number, description: 'The least ΔTmin, in K'}
      to: {type: number, description: 'The greatest ΔTmin, in K'}

  CostLaw:
    description: A unit costs `fixed + areaCoefficient × area^areaExponent` a year, with the area in m².
    type: object
    required: [fixed, areaCoefficient, areaExponent]
    properties:
      fixed: {type: number}
      areaCoefficient: {type: number}
      areaExponent: {type: number}

  CostCurve:
    type: object
    required: [points, optimum]
    properties:
      points:
        type: array
        items: {$ref: CostTarget}
        description: Less those at which the utilities cannot serve, or the area is endless
      optimum: {$ref: CostTarget}

  CostTarget:
    description: Costs are for a year.
    type: object
    required: [dtMin, hotUtility, coldUtility, area, units, energyCost, capitalCost, totalCost]
    properties:
      dtMin: {type: number, description: K}
      hotUtility: {type: number, description: kW}
      coldUtility: {type: number, description: kW}
      area: {type: number, description: m²}
      units: {type: integer}
      energyCost: {type: number}
      capitalCost: {type: number}
      totalCost: {type: number}

  TemperatureSearch:
    allOf: [{$ref: StreamTable}]
    type: object
    required: [stream, end, utility, heat]
    properties:
      stream: {type: string, maxLength: 200, description: 'The name of the one to change, at the same CP'}
      end: {type: string, enum: [supply, target]}
      utility: {$ref: StreamKind}
      heat: {type: number, description: kW. What that utility's target is to be}

  FoundTemperature:
    type: object
    required: [temperature, targets]
    properties:
      temperature: {type: number, description: °C}
      targets: {$ref: Targets}
