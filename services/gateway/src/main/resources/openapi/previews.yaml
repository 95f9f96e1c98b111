tag:
  name: Previews
  description: Working out an exercise that is still being written. Nothing is stored.

paths:
  /api/v1/courses/{course}/preview:
    post:
      operationId: previewExercise
      summary: Work out one variant
      access: staff-with-lab
      request: PreviewRequest
      reply: Preview

  /api/v1/courses/{course}/preview/marks:
    post:
      operationId: previewMarks
      summary: Mark answers, as practice would
      access: staff-with-lab
      request: PreviewAnswers
      reply: Grade

  /api/v1/courses/{course}/preview/reading:
    post:
      operationId: previewReading
      summary: Tell how a text would be read
      access: staff-with-lab
      request: PreviewReading
      reply: Reading

  /api/v1/courses/{course}/preview/check:
    post:
      operationId: checkExercise
      summary: Check the variants, and run the author's tests
      access: staff-with-lab
      request: ExerciseSource
      reply: ExerciseCheck

  /api/v1/courses/{course}/preview/key:
    post:
      operationId: checkKey
      summary: Check an old solution sheet
      access: staff-with-lab
      request: PreviewAnswers
      reply: KeyCheck

schemas:
  ExerciseSource:
    type: object
    required: [source]
    properties:
      source: {type: string, description: The exercise's YAML}

  PreviewRequest:
    allOf: [{$ref: ExerciseSource}]
    type: object
    properties:
      variant: {$ref: Variant}

  PreviewAnswers:
    allOf: [{$ref: PreviewRequest}]
    type: object
    required: [answers]
    properties:
      answers: {$ref: Answers}

  PreviewReading:
    allOf: [{$ref: ExerciseSource}]
    type: object
    required: [part, text]
    properties:
      part: {type: string, maxLength: 100}
      text: {type: string, maxLength: 10000}

  Preview:
    type: object
    required: [faults, notes]
    properties:
      faults: {type: array, items: {$ref: FileFault}}
      notes: {type: array, items: {type: string}}
      outline: {$ref: FileOutline, description: Left out if the file cannot be read}
      problem: {$ref: ProblemStatement, description: 'Left out, like the rest, if the variant cannot be worked'}
      hints: {type: object, additionalProperties: {type: array, items: {type: string}}, description: By part}
      guides: {type: object, additionalProperties: {$ref: DesignGuide}, description: By part}
      solution: {$ref: Solution}
      traps: {type: array, items: {$ref: Trap}}

  FileOutline:
    description: The names that a file's formulas can use, and the parts that could be added to it.
    type: object
    required: [givens, results, offers]
    properties:
      givens: {type: array, items: {$ref: NamedValue}}
      results: {type: array, items: {$ref: NamedValue}}
      offers: {type: array, items: {$ref: PartOffer}}

  NamedValue:
    type: object
    required: [name, unit]
    properties:
      name: {type: string}
      unit: {type: string}
      value: {type: number}

  PartOffer:
    type: object
    required: [id, title, part]
    properties:
      id: {type: string, description: One that is free}
      title: {type: string}
      part: {$ref: OfferedPart}

  OfferedPart:
    description: As the YAML would hold it.
    type: object
    required: [ask]
    properties:
      ask: {type: string}
      answer: {type: string}
      unit: {type: string}
      points: {type: integer}
      table: {$ref: OfferedTable}
      curve: {$ref: OfferedCurve}
      design: {$ref: OfferedDesign}

  OfferedTable:
    type: object
    properties:
      cascade: {type: string}
      shifted: {type: string}

  OfferedCurve:
    type: object
    required: [kind, of]
    properties:
      kind: {type: string, enum: [composite, shifted-composite, hot-composite, cold-composite, grand-composite]}
      of: {type: string}

  OfferedDesign:
    type: object
    properties:
      dtMin: {type: string}

  Trap:
    description: A wrong answer that will be recognised.
    type: object
    required: [part, label, value, mistake]
    properties:
      part: {type: string}
      label: {type: string}
      value: {type: string, description: It can be sent as the answer}
      mistake: {$ref: Mistake}

  KeyCheck:
    type: object
    required: [values]
    properties:
      values: {type: array, items: {$ref: CheckedValue}}

  CheckedValue:
    description: One that `follows` does so from another wrong value.
    type: object
    required: [part, label, typed, finding, cause, mistakes]
    properties:
      part: {type: string}
      label: {type: string}
      cell: {type: string, description: 'Its row and column, in a table'}
      typed: {type: string}
      right: {type: string, description: Left out where there is no one right value}
      finding: {type: string, enum: [right, wrong, follows, unreadable]}
      cause: {type: string}
      mistakes: {type: array, items: {$ref: Mistake}, description: Those that give it}
