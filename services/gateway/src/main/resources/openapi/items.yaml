tag: Insights

paths:
  /api/v1/courses/{course}/insights/assignments/{assignment}/exercises/{exercise}:
    get:
      operationId: getExerciseReport
      summary: Get an exercise's item statistics, doubtful keys and unnamed mistakes
      access: staff
      reply: ExerciseReport

  /api/v1/assignments/{assignment}/exercises/{exercise}/mistakes:
    post:
      operationId: nameMistake
      summary: Name a mistake, as a cluster proposes it
      description: >-
        It publishes a version and relabels past answers. No mark changes. It is 409 if the assignment is not on the latest version.
      access: instructor
      request: MistakeNaming
      reply: NamedMistake

schemas:
  ExerciseReport:
    type: object
    required: [assignment, exercise, title, begun, finished, warnings, clusters, items, networks]
    properties:
      assignment: {type: string}
      exercise: {type: string}
      title: {type: string}
      begun: {type: integer}
      finished: {type: integer, description: Those with full marks}
      warnings: {type: array, items: {$ref: KeyWarning}}
      clusters: {type: array, items: {$ref: AnswerCluster}}
      items: {type: array, items: {$ref: ItemStatistics}}
      networks: {type: array, items: {$ref: MatchMap}}

  KeyWarning:
    description: A sign that a part's key is wrong.
    type: object
    required: [part, label, strong, right, agreeing]
    properties:
      part: {type: string}
      label: {type: string}
      strong: {type: integer, description: How many strong students answered it}
      right: {type: integer, description: Those of them who gave the key at the first try}
      agreeing: {type: integer}
      answer: {type: string, description: What `agreeing` of them gave instead}

  AnswerCluster:
    description: Wrong answers that have one relation to their students' own numbers, and the mistake that would name them.
    type: object
    required: [part, label, kind, relation, sameNumbers, formula, title, message, students]
    properties:
      part: {type: string}
      label: {type: string}
      kind: {type: string, enum: [ratio, offset, same-value, given, intermediate, term-left-out, extra-term]}
      relation: {type: string, description: In words}
      sameNumbers: {type: boolean, description: Whether their numbers are so alike that another relation may fit as well}
      formula: {type: string}
      title: {type: string}
      message: {type: string}
      students: {type: array, items: {$ref: ClusterMember}}

  ClusterMember:
    type: object
    required: [id, name, submission, answer, right]
    properties:
      id: {type: string}
      name: {type: string}
      submission: {type: string}
      answer: {type: string}
      right: {type: string}

  ItemStatistics:
    description: Of one part. The counts are of students. A figure is left out where there are too few answers.
    type: object
    required: [part, label, ask, answered, firstTry, succeeded]
    properties:
      part: {type: string}
      label: {type: string}
      ask: {type: string}
      answered: {type: integer}
      firstTry: {type: integer}
      succeeded: {type: integer}
      difficulty: {type: number, description: The share of its points that a student's tries lose on average}
      discrimination: {type: number, description: The correlation of the first try's credit with that on all other parts}
      triesToSuccess: {type: number, description: The mean among those who succeeded}
      hinted: {type: integer}
      hardVariants: {type: array, items: {$ref: HardVariant}}

  HardVariant:
    description: Of the `students` with these `numbers`, so many were right at the `firstTry`; likewise the `others`.
    type: object
    required: [numbers, students, firstTry, others, othersFirstTry]
    properties:
      numbers: {type: string}
      students: {type: integer}
      firstTry: {type: integer}
      others: {type: integer}
      othersFirstTry: {type: integer}

  MatchMap:
    description: The matches in the networks that were sent for one part, the commonest first.
    type: object
    required: [part, label, students, hot, cold, matches, missed]
    properties:
      part: {type: string}
      label: {type: string}
      students: {type: integer}
      hot: {type: array, items: {type: string}}
      cold: {type: array, items: {type: string}}
      matches: {type: array, items: {$ref: ChosenMatch}}
      missed:
        type: object
        additionalProperties: {type: integer, format: int64}
        description: By stream, the students who missed its target

  ChosenMatch:
    description: A heater has no `hot`, and a cooler no `cold`.
    type: object
    required: [students, failed, faults]
    properties:
      hot: {type: string}
      cold: {type: string}
      students: {type: integer}
      failed: {type: integer, description: The students for whom something was found against it}
      faults: {type: array, items: {$ref: MatchFault}}

  MatchFault:
    type: object
    required: [id, title, students]
    properties:
      id: {type: string}
      title: {type: string}
      students: {type: integer}

  MistakeNaming:
    type: object
    required: [part, formula, title, message]
    properties:
      part: {type: string, maxLength: 100}
      formula: {type: string, maxLength: 1000}
      title: {type: string, maxLength: 200}
      message: {type: string, maxLength: 1000}

  NamedMistake:
    type: object
    required: [id, version, regrade]
    properties:
      id: {type: string}
      version: {type: integer}
      regrade: {type: string, description: The one that relabels past answers}
      note: {type: string, description: On its check or the draft}
