tag:
  name: Networks
  description: Checking, simulating and designing heat exchanger networks.

paths:
  /api/v1/networks/check:
    post:
      operationId: checkNetwork
      summary: Check a network
      access: lab
      request: NetworkProposal
      reply: NetworkReport
      example:
        request:
          dtMin: 10
          streams: [{name: H, supply: 150, target: 40, cp: 2}, {name: C, supply: 50, target: 160, cp: 2.5}]
          network:
            units: [{name: E1, hot: H, cold: C, duty: 180}, {name: HU1, cold: C, duty: 95}, {name: CU1, hot: H, duty: 40}]
            paths: {H: [E1, CU1], C: [E1, HU1]}
        reply:
          feasible: true
          maximumRecovery: true
          hotUtility: 95
          coldUtility: 40
          heatRecovery: 180
          crossPinch: 0
          targets:
            hotUtility: 95
            coldUtility: 40
            heatRecovery: 180
            pinches: [{shifted: 55, hot: 60, cold: 50}]
            units: 3
            unitsAtMaximumRecovery: 3
          units:
            - name: E1
              duty: 180
              hotInlet: 150
              hotOutlet: 60
              coldInlet: 50
              coldOutlet: 122
              approach: 10
              lmtd: 17.4822
              fFactor: 1
              ua: 10.2962
            - {name: HU1, duty: 95, coldInlet: 122, coldOutlet: 160}
            - {name: CU1, duty: 40, hotInlet: 60, hotOutlet: 40}
          streams: [{name: H, outlet: 40, remaining: 0, splits: []}, {name: C, outlet: 160, remaining: 0, splits: []}]
          findings:
            - code: utility-path
              severity: note
              message: HU1, E1 and CU1 form a path from a heater to a cooler. Shifting load along it trades utility for driving force.
              unit: HU1
              units: [HU1, E1, CU1]

  /api/v1/networks/simulate:
    post:
      operationId: simulateNetwork
      summary: Find where a built network settles
      description: Each exchanger has `ua` or `area` in place of its duty. It takes at most 400 units.
      access: lab
      request: NetworkProposal
      reply: NetworkSimulation

  /api/v1/networks/design:
    post:
      operationId: designNetwork
      summary: Design a network at maximum energy recovery
      description: It takes at most 200 streams.
      access: lab
      request: DesignRequest
      reply: NetworkDesign
      example:
        request: {dtMin: 10, streams: [{name: H, supply: 150, target: 40, cp: 2}, {name: C, supply: 50, target: 160, cp: 2.5}]}
        reply:
          network:
            units: [{name: E1, hot: H, cold: C, duty: 180}, {name: HU1, cold: C, duty: 95}, {name: CU1, hot: H, duty: 40}]
            paths: {H: [E1, CU1], C: [E1, HU1]}
          minimumUnits: 3
          decisions:
            - region: Above the pinch at 55 °C shifted
              text: >-
                The loads here are H 180 kW and C 275 kW. No cooler may be used, so every hot stream must go to a cold one. The target is 2
                units.
              units: []

schemas:
  NetworkProblem:
    allOf: [{$ref: StreamTable}]
    type: object
    properties:
      utilities: {type: array, items: {$ref: UtilityEntry}, maxItems: 20}
      u: {type: number, description: kW/(m² K). For a unit with no `u` or film coefficients}
      cost: {$ref: CostLaw}
      tolerance: {type: number, minimum: 0, default: 0.05, description: K. The most that is forgiven as rounding}
      heatUnit: {type: string, maxLength: 20, default: kW, description: Stands for kW in messages}

  NetworkProposal:
    allOf: [{$ref: NetworkProblem}]
    type: object
    required: [network]
    properties:
      network: {$ref: Network}

  DesignRequest:
    allOf: [{$ref: NetworkProblem}]
    type: object
    properties:
      maxUnits: {type: integer, minimum: 1, maximum: 2000, description: 'Gives up recovery for fewer units, in a design of at most 30'}

  Network:
    type: object
    required: [units, paths]
    properties:
      units: {type: array, items: {$ref: NetworkUnit}, maxItems: 2000}
      paths:
        type: object
        additionalProperties: {type: array, items: {$ref: PathElement}}
        description: What each stream meets from supply to target, by its name

  NetworkUnit:
    description: A heater has no `hot`, and a cooler no `cold`.
    type: object
    required: [name]
    properties:
      name: {type: string, maxLength: 200}
      hot: {type: string, maxLength: 200}
      cold: {type: string, maxLength: 200}
      duty: {type: number, exclusiveMinimum: 0, description: 'kW. Needed, except in a simulation'}
      utility: {type: string, maxLength: 200, description: What a heater or cooler runs on. By default the cheapest that serves}
      arrangement: {$ref: Arrangement, description: '`counterflow` by default'}
      shells: {type: integer, minimum: 1, maximum: 100, description: 1 by default}
      u: {type: number, description: kW/(m² K). The clean coefficient}
      fouling: {type: number, description: 'm² K/kW, added to 1/U'}
      ua: {type: number, description: 'kW/K. Its clean size, for a simulation'}
      area: {type: number, description: m². In place of `ua`}

  PathElement:
    description: A unit's name, or a split.
    oneOf: [{type: string}, {$ref: Split}]

  Split:
    description: Branches that mix again after it. Their fractions add up to 1. Splits may lie 12 deep.
    type: object
    required: [split]
    properties:
      split: {type: array, items: {$ref: Branch}}

  Branch:
    type: object
    required: [fraction, path]
    properties:
      fraction: {type: number}
      path: {type: array, items: {$ref: PathElement}}

  NetworkReport:
    type: object
    required: [feasible, maximumRecovery, hotUtility, coldUtility, heatRecovery, crossPinch, targets, units, streams, findings]
    properties:
      feasible: {type: boolean, description: 'Whether every stream reaches its target, and every unit keeps the minimum approach'}
      maximumRecovery: {type: boolean, description: 'Whether it is feasible, with no energy penalty'}
      hotUtility: {type: number, description: kW}
      coldUtility: {type: number, description: kW}
      heatRecovery: {type: number, description: kW}
      crossPinch: {type: number, description: 'kW. The heat across the pinch, the heating below it and the cooling above it'}
      targets: {$ref: NetworkTargets}
      area: {type: number, description: 'm². Left out, like `cost`, unless every unit has one'}
      cost: {$ref: NetworkCost}
      units: {type: array, items: {$ref: UnitResult}}
      streams: {type: array, items: {$ref: StreamResult}}
      findings: {type: array, items: {$ref: Finding}, description: Gravest first}

  NetworkTargets:
    type: object
    required: [hotUtility, coldUtility, heatRecovery, pinches, units, unitsAtMaximumRecovery]
    properties:
      hotUtility: {type: number, description: kW}
      coldUtility: {type: number, description: kW}
      heatRecovery: {type: number, description: kW}
      pinches: {type: array, items: {$ref: Pinch}}
      units: {type: integer}
      unitsAtMaximumRecovery: {type: integer}

  NetworkCost:
    description: For a year.
    type: object
    required: [capital, utilities, total]
    properties:
      capital: {type: number}
      utilities: {type: number}
      total: {type: number}

  UnitResult:
    description: A value is left out where it does not exist or cannot be known. Costs are for a year.
    type: object
    required: [name, duty]
    properties:
      name: {type: string}
      duty: {type: number, description: kW}
      utility: {type: string}
      hotInlet: {type: number, description: °C}
      hotOutlet: {type: number, description: °C}
      coldInlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}
      approach: {type: number, description: K}
      lmtd: {type: number, description: K}
      fFactor: {type: number}
      ua: {type: number, description: kW/K}
      u: {type: number, description: kW/(m² K)}
      area: {type: number, description: m²}
      capitalCost: {type: number}
      utilityCost: {type: number}

  StreamResult:
    type: object
    required: [name, outlet, remaining, splits]
    properties:
      name: {type: string}
      outlet: {type: number, description: °C}
      remaining: {type: number, description: kW still to exchange. Negative past the target}
      splits: {type: array, items: {$ref: SplitResult}, description: In the order in which they open}

  SplitResult:
    type: object
    required: [inlet, branches, outlet]
    properties:
      inlet: {type: number, description: °C}
      branches: {type: array, items: {type: number}, description: °C at the end of each}
      outlet: {type: number, description: °C}

  Finding:
    type: object
    required: [code, severity, message]
    properties:
      code:
        type: string
        enum:
          [temperature-cross, approach-violated, target-missed, heater-below-pinch, cooler-above-pinch, cross-pinch, cp-rule,
           stream-count-rule, split-needed, extra-units, loop, utility-path, excessive-driving-force, unequal-mixing, hot-heat-to-cooling,
           across-ambient, unequal-cp]
      severity: {type: string, enum: [fault, waste, rule, note]}
      message: {type: string}
      unit: {type: string}
      stream: {type: string}
      heat: {type: number, description: 'kW. What it adds to the energy penalty, or what a target is missed by'}
      units: {type: array, items: {type: string}, description: Those along a loop or a utility path}

  NetworkSimulation:
    description: A negative duty flows from the cold stream to the hot one.
    type: object
    required: [hotUtility, coldUtility, units, streams, findings]
    properties:
      hotUtility: {type: number, description: kW}
      coldUtility: {type: number, description: kW}
      units: {type: array, items: {$ref: UnitResult}}
      streams: {type: array, items: {$ref: StreamResult}}
      findings: {type: array, items: {$ref: Finding}, description: The faults alone}

  NetworkDesign:
    type: object
    required: [network, minimumUnits, decisions]
    properties:
      network: {$ref: Network}
      minimumUnits: {type: integer}
      decisions: {type: array, items: {$ref: DesignDecision}}

  DesignDecision:
    type: object
    required: [region, text, units]
    properties:
      region: {type: string}
      text: {type: string}
      units: {type: array, items: {type: string}, description: Those that it places or removes}
