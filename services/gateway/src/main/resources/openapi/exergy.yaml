tag:
  name: Exergy
  description: Water properties, exergy losses and property fits.

paths:
  /api/v1/water/saturation:
    post:
      operationId: getSaturation
      summary: Find the properties of saturated water
      access: lab
      request: SaturationRequest
      reply: Saturation
      example:
        request: {temperature: 100}
        reply: {temperature: 100, pressure: 101.418, hf: 419.099, hfg: 2256.47, sf: 1.30701, sfg: 6.04706, cp: 4.21665}

  /api/v1/exergy/stream:
    post:
      operationId: findExergyChange
      summary: Find a stream's change of exergy
      access: lab
      request: ExergyStreamRequest
      reply: ExergyChange

  /api/v1/exergy/units:
    post:
      operationId: balanceUnits
      summary: Find the exergy that some units lose
      access: lab
      request: ExergyUnitsRequest
      reply: ExergyBalance

  /api/v1/networks/exergy:
    post:
      operationId: balanceNetwork
      summary: Find the exergy that a network loses
      description: Its heaters and coolers need `utilities`.
      access: lab
      request: NetworkExergyRequest
      reply: ExergyBalance

  /api/v1/exergy/study:
    post:
      operationId: studyRecovery
      summary: Find the heat recovery that loses least exergy
      access: lab
      request: RecoveryStudy
      reply: RecoverySweep

  /api/v1/fits:
    post:
      operationId: fitPolynomial
      summary: Fit a polynomial by least squares
      access: lab
      request: FitProblem
      reply: PolynomialFit

  /api/v1/exports/exergy:
    post:
      operationId: exportExergy
      summary: Save an exergy balance as a workbook
      description: That of a study is of its least design.
      access: lab
      request: ExergyExport
      responses:
        '200':
          description: An attachment.
          content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}}

schemas:
  SaturationRequest:
    type: object
    required: [temperature]
    properties:
      temperature: {type: number, description: °C}

  Saturation:
    description: By IAPWS-IF97.
    type: object
    required: [temperature, pressure, hf, hfg, sf, sfg]
    properties:
      temperature: {type: number, description: °C}
      pressure: {type: number, description: kPa}
      hf: {type: number, description: kJ/kg}
      hfg: {type: number, description: kJ/kg}
      sf: {type: number, description: kJ/(kg K)}
      sfg: {type: number, description: kJ/(kg K)}
      cp: {type: number, description: 'Of the liquid, in kJ/(kg K). Left out at the critical point'}

  ExergySide:
    description: Its size is `duty`, or `cp`, or for water `flow`. In a unit, one side may leave its size out.
    type: object
    required: [inlet]
    properties:
      fluid: {$ref: Fluid, description: '`constant-cp` by default'}
      inlet: {type: number, description: °C}
      outlet: {type: number, description: '°C. The inlet by default: it then condenses or boils'}
      cp: {type: number, description: kW/K}
      flow: {type: number, description: kg/s}
      duty: {type: number, description: kW}

  Fluid:
    type: string
    enum: [constant-cp, water]

  ExergyStreamRequest:
    allOf: [{$ref: ExergySide}]
    type: object
    required: [ambient]
    properties:
      ambient: {type: number, description: °C}
      kind: {$ref: StreamKind, description: Needed if it is isothermal}

  ExergyChange:
    description: Outlet less inlet.
    type: object
    required: [enthalpy, entropy, exergy]
    properties:
      enthalpy: {type: number, description: kW}
      entropy: {type: number, description: kW/K}
      exergy: {type: number, description: kW}
      rate: {type: number, description: 'The flow of water in kg/s, or else the CP in kW/K'}

  ExergyUnitsRequest:
    type: object
    required: [ambient, units]
    properties:
      ambient: {type: number, description: °C}
      units: {type: array, items: {$ref: ExergyUnitEntry}, maxItems: 2000}

  ExergyUnitEntry:
    type: object
    required: [name, hot, cold]
    properties:
      name: {type: string, maxLength: 200}
      hot: {$ref: ExergySide}
      cold: {$ref: ExergySide}

  NetworkExergyRequest:
    allOf: [{$ref: NetworkProposal}]
    type: object
    required: [ambient]
    properties:
      ambient: {type: number, description: °C}

  ExergyBalance:
    type: object
    required: [ambient, units, mixing, totalLoss, findings]
    properties:
      ambient: {type: number, description: °C}
      units: {type: array, items: {$ref: UnitLoss}}
      mixing: {type: array, items: {$ref: MixingLoss}}
      totalLoss: {type: number, description: kW}
      findings: {type: array, items: {$ref: Finding}}

  ExergyStream:
    type: object
    required: [kind, fluid, inlet, outlet]
    properties:
      kind: {$ref: StreamKind}
      fluid: {$ref: Fluid}
      inlet: {type: number, description: °C}
      outlet: {type: number, description: °C}
      rate: {type: number, description: 'The flow of water in kg/s, or else the CP in kW/K'}
      duty: {type: number, description: kW}

  UnitLoss:
    type: object
    required: [name, duty, hot, cold, hotChange, coldChange, entropyGenerated, loss]
    properties:
      name: {type: string}
      duty: {type: number, description: kW}
      hot: {$ref: ExergyStream}
      cold: {$ref: ExergyStream}
      hotChange: {$ref: ExergyChange}
      coldChange: {$ref: ExergyChange}
      entropyGenerated: {type: number, description: kW/K}
      loss: {type: number, description: kW. Negative if the unit cannot exist}
      efficiency: {type: number, description: 'The exergy that streams gain, over that which streams give up'}

  MixingLoss:
    type: object
    required: [stream, branches, outlet, loss]
    properties:
      stream: {type: string}
      branches: {type: array, items: {$ref: MixingBranch}}
      outlet: {type: number, description: °C}
      loss: {type: number, description: kW}

  MixingBranch:
    type: object
    required: [cp, temperature]
    properties:
      cp: {type: number, description: kW/K}
      temperature: {type: number, description: °C}

  RecoveryStudy:
    description: One counterflow exchanger, with a heater and a cooler for what it leaves.
    type: object
    required: [ambient, hot, cold, heating, cooling]
    properties:
      ambient: {type: number, description: °C}
      hot: {$ref: ExergySide}
      cold: {$ref: ExergySide}
      heating: {$ref: ExergySide}
      cooling: {$ref: ExergySide}
      minApproach: {type: number, default: 0, description: K}
      u: {type: number, description: kW/(m² K)}
      areaCharge: {type: number, default: 0, description: 'What a m² counts as, in kW of exergy'}

  RecoverySweep:
    type: object
    required: [points, least, onBound, units]
    properties:
      points: {type: array, items: {$ref: RecoveryDesign}, description: From the most recovery to none}
      least: {$ref: RecoveryDesign, description: The allowed design with the least objective}
      onBound: {type: boolean, description: Whether it recovers all that the approach and the streams allow}
      units: {type: array, items: {$ref: ExergyUnit}, description: Of that design}

  RecoveryDesign:
    type: object
    required: [hotOutlet, coldOutlet, duty, approach, exchangerLoss, coolerLoss, heaterLoss, totalLoss, allowed]
    properties:
      hotOutlet: {type: number, description: °C}
      coldOutlet: {type: number, description: °C}
      duty: {type: number, description: kW}
      approach: {type: number, description: K}
      exchangerLoss: {type: number, description: kW}
      coolerLoss: {type: number, description: kW}
      heaterLoss: {type: number, description: kW}
      totalLoss: {type: number, description: kW}
      area: {type: number, description: m²}
      objective: {type: number, description: kW. The total loss and the charge for area}
      allowed: {type: boolean, description: 'Whether it keeps the approach, with no negative loss or crossed temperatures'}

  ExergyUnit:
    type: object
    required: [name, hot, cold]
    properties:
      name: {type: string}
      hot: {$ref: ExergyStream}
      cold: {$ref: ExergyStream}

  ExergyExport:
    anyOf: [{$ref: NetworkExergyRequest}, {$ref: ExergyUnitsRequest}, {$ref: RecoveryStudy}]

  FitProblem:
    description: It has `points`, or a `property` of saturated water with `from` and `to`.
    type: object
    required: [degree]
    properties:
      points: {type: array, items: {$ref: FitSample}, maxItems: 1000}
      property: {type: string, enum: [pressure, hf, hfg, sf, sfg, cp]}
      from: {type: number, description: °C}
      to: {type: number, description: °C}
      degree: {type: integer, minimum: 0, maximum: 15}
      limit: {type: number, default: 0.05, description: The largest error that is accepted}

  FitSample:
    type: object
    required: [x, y]
    properties:
      x: {type: number}
      y: {type: number}

  PolynomialFit:
    description: An error is the fit less the point, as a share of the point's value.
    type: object
    required: [degree, coefficients, chebyshev, rSquared, worstError, points, degrees]
    properties:
      degree: {type: integer}
      coefficients: {type: array, items: {type: number}, description: 'Of 1, x, x² and so on. At a high degree, evaluate `chebyshev`'}
      chebyshev: {$ref: ChebyshevSeries}
      rSquared: {type: number}
      worstError: {type: number}
      validRange: {$ref: FitRange, description: The widest run of points within the limit}
      points: {type: array, items: {$ref: FitResidual}}
      degrees: {type: array, items: {$ref: FitQuality}}
      lowestDegree: {type: integer, description: The first that is within the limit at every point}

  ChebyshevSeries:
    description: Σ cₖ Tₖ(u), where u = (x − centre) / halfWidth.
    type: object
    required: [centre, halfWidth, coefficients]
    properties:
      centre: {type: number}
      halfWidth: {type: number}
      coefficients: {type: array, items: {type: number}}

  FitRange:
    type: object
    required: [from, to]
    properties:
      from: {type: number}
      to: {type: number}

  FitResidual:
    type: object
    required: [x, y, fitted, error]
    properties:
      x: {type: number}
      y: {type: number}
      fitted: {type: number}
      error: {type: number}

  FitQuality:
    type: object
    required: [degree, rSquared, worstError]
    properties:
      degree: {type: integer}
      rSquared: {type: number}
      worstError: {type: number}
