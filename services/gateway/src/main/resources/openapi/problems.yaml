tag: Study

schemas:
  ProblemStatement:
    description: What a student is shown of a variant. Texts are Markdown, with LaTeX between dollar signs.
    type: object
    required: [title, text, credit, data, streams, tables, parts]
    properties:
      title: {type: string}
      text: {type: string}
      credit: {type: string, description: The exercise's source}
      data: {type: array, items: {$ref: Given}, description: The givens that neither the text nor the stream table states}
      streams: {type: array, items: {$ref: ShownStream}}
      exchanger: {$ref: ExchangerSketch}
      plant: {$ref: Plant}
      flowsheet: {$ref: Flowsheet}
      tables: {type: array, items: {$ref: TextTable}}
      parts: {type: array, items: {$ref: Part}}

  Given:
    type: object
    required: [label, symbol, value]
    properties:
      label: {type: string}
      symbol: {type: string}
      value: {type: string}

  ShownQuantity:
    type: object
    required: [number, unit]
    properties:
      number: {type: string}
      unit: {type: string}

  ShownStream:
    type: object
    required: [name, kind, from, to, supply, target]
    properties:
      name: {type: string}
      kind: {$ref: StreamKind}
      from: {type: number, description: 'The supply temperature in °C, to draw it to scale'}
      to: {type: number, description: The target temperature in °C}
      supply: {$ref: ShownQuantity}
      target: {$ref: ShownQuantity}
      cp: {$ref: ShownQuantity}
      duty: {$ref: ShownQuantity}
      dtContribution: {$ref: ShownQuantity}
      h: {$ref: ShownQuantity}

  ExchangerSketch:
    description: An end that is left out is unknown.
    type: object
    required: [arrangement]
    properties:
      arrangement: {$ref: Arrangement}
      hotIn: {type: string}
      hotOut: {type: string}
      coldIn: {type: string}
      coldOut: {type: string}

  Plant:
    description: A network with no numbers on it but givens.
    type: object
    required: [units, paths]
    properties:
      units: {type: array, items: {$ref: PlantUnit}}
      paths: {type: object, additionalProperties: {type: array, items: {$ref: PathElement}}}

  PlantUnit:
    type: object
    required: [name]
    properties:
      name: {type: string}
      hot: {type: string}
      cold: {type: string}
      duty: {type: string}
      hotOut: {type: string}
      coldOut: {type: string}

  Flowsheet:
    type: object
    required: [units, lines]
    properties:
      units: {type: array, items: {$ref: FlowsheetUnit}}
      lines: {type: array, items: {$ref: FlowsheetLine}}

  FlowsheetUnit:
    type: object
    required: [name, shape, at]
    properties:
      name: {type: string}
      shape: {type: string, enum: [exchanger, heater, cooler, mixer, valve, compressor, vessel]}
      at: {$ref: GridPlace}

  FlowsheetLine:
    type: object
    required: [through, label]
    properties:
      through: {type: array, items: {$ref: GridPlace}}
      kind: {$ref: StreamKind}
      label: {type: string, description: Plain text}

  GridPlace:
    description: Columns run to the right and rows down.
    type: object
    required: [column, row]
    properties:
      column: {type: number}
      row: {type: number}

  TextTable:
    description: Headings are Markdown, and cells are plain text.
    type: object
    required: [caption, columns, rows]
    properties:
      caption: {type: string}
      columns: {type: array, items: {$ref: Heading}}
      rows: {type: array, items: {type: array, items: {type: string}}}

  Heading:
    type: object
    required: [heading, unit]
    properties:
      heading: {type: string}
      unit: {type: string}

  Part:
    description: One that asks for anything but a number has one of `design`, `choices`, `table` and `curve`.
    type: object
    required: [id, label, ask, unit, points, hintCount]
    properties:
      id: {type: string}
      label: {type: string}
      ask: {type: string}
      unit: {type: string}
      points: {type: number}
      hintCount: {type: integer}
      design: {$ref: DesignTask}
      choices: {type: array, items: {$ref: Choice}}
      table: {$ref: BlankTable}
      curve: {$ref: CurveAxes}

  Choice:
    type: object
    required: [id, text]
    properties:
      id: {type: string}
      text: {type: string}

  BlankTable:
    description: One with no `corner` and no `labels` is a cascade, of which not all rows need be used.
    type: object
    required: [labels, columns, rows]
    properties:
      corner: {$ref: Heading}
      labels: {type: array, items: {type: string}}
      columns: {type: array, items: {$ref: BlankColumn}}
      rows: {type: integer}

  BlankColumn:
    type: object
    required: [id, heading, unit, ofInterval]
    properties:
      id: {type: string}
      heading: {type: string}
      unit: {type: string}
      ofInterval: {type: boolean, description: Whether it has no cell in the first row}

  CurveAxes:
    description: The ends of the axes, and the steps to which a drawn point snaps. Heat starts at zero.
    type: object
    required: [lines, shifted, heatUnit, mostHeat, heatStep, coldest, hottest, temperatureStep]
    properties:
      lines: {type: array, items: {$ref: CurveLine}}
      shifted: {type: boolean}
      heatUnit: {type: string}
      mostHeat: {type: number}
      heatStep: {type: number}
      coldest: {type: number, description: °C}
      hottest: {type: number, description: °C}
      temperatureStep: {type: number, description: K}

  DesignTask:
    description: All but `cpUnit` and `rubric` are fields of a request to check a network.
    type: object
    required: [dtMin, streams, utilities, tolerance, heatUnit, cpUnit, rubric]
    properties:
      dtMin: {type: number, description: K}
      streams: {type: array, items: {$ref: ProcessStream}}
      utilities: {type: array, items: {$ref: Utility}}
      u: {type: number, description: kW/(m² K)}
      cost: {$ref: CostLaw}
      tolerance: {type: number, description: K}
      heatUnit: {type: string}
      cpUnit: {type: string}
      rubric: {type: array, items: {$ref: RubricLine}}

  RubricLine:
    type: object
    required: [aim, text, share]
    properties:
      aim: {$ref: DesignAim}
      text: {type: string}
      share: {type: number, description: Of the part's points}

  DesignGuide:
    description: What the network editor may show beyond the givens.
    type: object
    required: [hiddenCps]
    properties:
      pinches: {type: array, items: {$ref: PinchLine}, description: Left out while they would give an answer away}
      hiddenCps: {type: array, items: {type: string}, description: The streams whose CP is withheld}

  PinchLine:
    type: object
    required: [shifted, hot, cold, latentAbove]
    properties:
      shifted: {type: number, description: °C}
      hot: {type: number, description: °C}
      cold: {type: number, description: °C}
      latentAbove: {type: boolean, description: Whether a stream that condenses or boils exactly here belongs above it}
