tag: Study

schemas:
  Solution:
    description: The worked solution of a variant, and its key.
    type: object
    required: [sections, exhibits, networks, answers]
    properties:
      sections: {type: array, items: {$ref: SolutionStep}}
      exhibits: {type: array, items: {$ref: Exhibit}}
      networks: {type: array, items: {$ref: WorkedNetwork}}
      answers: {type: array, items: {$ref: KeyAnswer}}

  SolutionStep:
    type: object
    required: [explanation, plots, equations]
    properties:
      explanation: {type: string, description: Markdown}
      cascade: {$ref: WorkedCascade}
      newton: {$ref: WorkedRating}
      table: {$ref: TextTable}
      plots: {type: array, items: {$ref: Plot}}
      equations: {type: array, items: {$ref: Equation}}

  WorkedCascade:
    type: object
    required: [targets, heatUnit, cpUnit]
    properties:
      targets: {$ref: Targets}
      heatUnit: {type: string}
      cpUnit: {type: string}

  WorkedRating:
    type: object
    required: [start, iterations]
    properties:
      start: {$ref: NewtonStep}
      iterations: {type: array, items: {$ref: NewtonStep}}

  Equation:
    type: object
    required: [terms]
    properties:
      terms: {type: array, items: {type: string}, description: LaTeX terms that are all equal}
      part: {type: string, description: The label of the part that it answers}

  Exhibit:
    description: The answer to a part that asks for a choice, a table or a curve.
    type: object
    required: [part, label, text, plots]
    properties:
      part: {type: string}
      label: {type: string}
      text: {type: string, description: Markdown}
      table: {$ref: TextTable}
      plots: {type: array, items: {$ref: Plot}}

  WorkedNetwork:
    type: object
    required: [part, label, design, pinches, network, decisions]
    properties:
      part: {type: string}
      label: {type: string}
      design: {$ref: DesignTask}
      pinches: {type: array, items: {$ref: PinchLine}}
      network: {$ref: Network}
      decisions: {type: array, items: {$ref: DesignDecision}, description: Less those that an earlier part has explained}

  KeyAnswer:
    type: object
    required: [part, label, value]
    properties:
      part: {type: string}
      label: {type: string}
      value: {type: string, description: 'As it could be sent. That of a table, a curve or a network is its JSON'}

  Plot:
    description: A graph of lines. Its texts are plain.
    type: object
    required: [caption, xTitle, yTitle, series, marks]
    properties:
      caption: {type: string}
      xTitle: {type: string}
      yTitle: {type: string}
      series: {type: array, items: {$ref: PlotSeries}}
      marks: {type: array, items: {$ref: PlotLabel}}

  PlotSeries:
    type: object
    required: [name, pen, points]
    properties:
      name: {type: string}
      pen: {type: string, enum: [main, hot, cold, second, third, dots]}
      points: {type: array, items: {$ref: PlotPoint}}

  PlotPoint:
    type: object
    required: [x, y]
    properties:
      x: {type: number}
      y: {type: number}

  PlotLabel:
    type: object
    required: [x, y, label]
    properties:
      x: {type: number}
      y: {type: number}
      label: {type: string}
