tag: Study

schemas:
  Grade:
    type: object
    required: [score, parts]
    properties:
      score: {type: number, description: From 0 to 1}
      parts: {type: object, additionalProperties: {$ref: PartGrade}, description: 'By id, in the exercise''s order'}

  Submission:
    description: Stored answers as typed, with as much of their marks as the reader may see.
    type: object
    required: [id, exercise, receivedAt, answers, parts, late]
    properties:
      id: {type: string}
      assignment: {type: string, description: Left out in practice}
      exercise: {type: string}
      receivedAt: {type: string, format: date-time}
      answers: {type: object, additionalProperties: {$ref: Answer}}
      score: {type: number, description: From 0 to 1. Left out while it is pending or feedback is `none`}
      parts: {type: object, additionalProperties: {$ref: PartGrade}}
      attempt: {type: integer, description: 'Left out in practice, and where nothing could be read'}
      late: {type: boolean}
      counted: {type: number, description: The score after late credit and hint costs}
      pending: {type: boolean, description: True while it waits for a grader}
      refused: {type: boolean, description: 'True if it waited, and then could not be marked'}
      message: {type: string, description: Why it is pending or refused}

  PartGrade:
    type: object
    required: [verdict, message]
    properties:
      verdict: {$ref: Verdict}
      message: {type: string}
      reading: {type: string, description: 'How the answer was read, in the part''s unit'}
      mistake: {$ref: Mistake}
      possibleMistakes:
        type: array
        items: {$ref: Mistake}
        description: In place of `mistake`, where the answers cannot tell several apart
      design: {$ref: DesignMarks}
      table: {$ref: TableMarks}
      curve: {$ref: CurveMarks}

  Verdict:
    description: >-
      `follow-through` is right, given an earlier wrong answer. `invalid` is unreadable, and costs no attempt. `received` is not marked yet,
      or its verdict is held back.
    type: string
    enum: [correct, follow-through, partial, incorrect, invalid, unanswered, received]

  Mistake:
    type: object
    required: [id, title, message]
    properties:
      id: {type: string}
      title: {type: string}
      message: {type: string}

  TableMarks:
    type: object
    required: [credit, cells, mistakes]
    properties:
      credit: {type: number, description: The share of the part's points}
      cells: {type: array, items: {type: array, items: {$ref: Verdict}}, description: For each row as it was sent}
      firstWrongRow: {type: integer, description: Counted from 1}
      mistakes: {type: array, items: {$ref: Mistake}}

  CurveMarks:
    type: object
    required: [credit, lines, mistakes]
    properties:
      credit: {type: number, description: The share of the part's points}
      lines: {type: array, items: {$ref: DrawnLine}}
      mistakes: {type: array, items: {$ref: Mistake}}

  DrawnLine:
    type: object
    required: [line, points, verdict, wrongSegments]
    properties:
      line: {$ref: CurveLine}
      points: {type: array, items: {$ref: CurvePoint}, description: 'The student''s own, as read'}
      verdict: {$ref: Verdict}
      wrongSegments: {type: array, items: {type: integer}, description: Counted from 0}

  CurveLine:
    type: string
    enum: [hot, cold, grand]

  DesignMarks:
    type: object
    required: [credit, met, mistakes, findings]
    properties:
      credit: {type: number, description: The share of the part's points}
      met: {type: array, items: {$ref: DesignAim}, description: The aims that it meets in full}
      mistakes: {type: array, items: {$ref: Mistake}, description: Gravest first}
      findings: {type: array, items: {$ref: Finding}}

  DesignAim:
    type: string
    enum: [feasible, utility, units, cost]
