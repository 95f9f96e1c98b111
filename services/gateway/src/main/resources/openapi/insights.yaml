tag:
  name: Insights
  description: What a class misunderstands. Only students' work counts, and only root mistakes unless a route says otherwise.

paths:
  /api/v1/assignments/{assignment}/mistakes:
    get:
      operationId: countMistakes
      summary: Count an assignment's named mistakes, root or not
      access: staff
      reply: MistakeCounts
      example: {reply: {mistakes: [{id: no-temperature-shift, students: 1, submissions: 1}]}}

  /api/v1/courses/{course}/insights/mistakes:
    get:
      operationId: rankMistakes
      summary: Rank a class's mistakes and their concepts
      access: staff
      reply: MistakeRanking
      parameters: [{$ref: '#/components/parameters/inAssignment'}, {$ref: '#/components/parameters/inExercise'}]

  /api/v1/courses/{course}/insights/mistakes/{mistake}:
    get:
      operationId: getMistakeReport
      summary: Tell who made a mistake, where and when
      access: staff
      reply: MistakeReport
      parameters: [{$ref: '#/components/parameters/inAssignment'}, {$ref: '#/components/parameters/inExercise'}]

  /api/v1/courses/{course}/insights/students:
    get:
      operationId: getRoll
      summary: List each student's mistakes by concept, and who is stuck
      access: staff
      reply: Roll
      parameters: [{$ref: '#/components/parameters/inAssignment'}, {$ref: '#/components/parameters/inExercise'}]

  /api/v1/courses/{course}/insights/students/{student}:
    get:
      operationId: getStudentMistakes
      summary: List one student's mistakes
      access: staff
      reply: StudentMistakes
      parameters: [{$ref: '#/components/parameters/inAssignment'}, {$ref: '#/components/parameters/inExercise'}]

  /api/v1/courses/{course}/insights/activity:
    get:
      operationId: getActivity
      summary: Count the readable submissions over time
      access: staff
      reply: Activity
      parameters: [{$ref: '#/components/parameters/inAssignment'}, {$ref: '#/components/parameters/inExercise'}]

  /api/v1/courses/{course}/insights/export:
    get:
      operationId: exportInsights
      summary: Save mistakes or item statistics as CSV
      access: staff
      parameters:
        - {name: table, in: query, schema: {type: string, enum: [mistakes, students, items], default: mistakes}}
        - {$ref: '#/components/parameters/inAssignment'}
        - {$ref: '#/components/parameters/inExercise'}
      responses:
        '200': {description: An attachment., content: {text/csv: {schema: {type: string, format: binary}}}}

  /api/v1/courses/{course}/insights/events:
    get:
      operationId: followInsights
      summary: Follow changes to the counts
      description: The stream ends with the session or the role, and a user can have 20. After a break, ask again for what you show.
      access: staff
      responses:
        '200':
          description: 'Server-sent events: `changed`, with `{course, assignment, exercise}`, and `beat` at once and every 5 s.'
          content: {text/event-stream: {schema: {type: string}}}

  /api/v1/courses/{course}/own-mistakes:
    get:
      operationId: getOwnMistakes
      summary: List one's own mistakes, practice included
      access: member
      reply: OwnMistakes

  /api/v1/assignments/{assignment}/simulated-students:
    post:
      operationId: addSimulatedStudents
      summary: Enrol simulated students
      access: instructor
      request: SimulatedStudentRequest
      reply: SimulatedStudents

  /api/v1/courses/{course}/simulated-students:
    delete:
      operationId: eraseSimulatedStudents
      summary: Erase the simulated students
      description: One who has been given a password stays.
      access: instructor
      reply: ErasedStudents

schemas:
  MistakeCounts:
    type: object
    required: [mistakes]
    properties:
      mistakes: {type: array, items: {$ref: MistakeCount}, description: Most students first}

  MistakeCount:
    type: object
    required: [id, students, submissions]
    properties:
      id: {type: string}
      students: {type: integer}
      submissions: {type: integer}

  Concept:
    description: What there is to teach again when a mistake is made.
    type: string
    enum:
      [units, balances, shifting, cascade, curves, utilities, capital, driving-force, rating, phase-change, exergy, fits, feasibility,
       pinch-design, evolution, authored]

  MistakeRanking:
    description: Most students first. It names nobody.
    type: object
    required: [students, simulated, begun, uncounted, mistakes, concepts]
    properties:
      students: {type: integer, description: Those of the course}
      simulated: {type: integer}
      begun: {type: integer, description: Those who have sent something here}
      uncounted: {type: integer, description: How many students' exercises a recount has yet to reach}
      mistakes: {type: array, items: {$ref: RankedMistake}}
      concepts: {type: array, items: {$ref: RankedConcept}}

  RankedMistake:
    type: object
    required: [id, title, message, concept, students, submissions, putRight, weekAgo]
    properties:
      id: {type: string}
      title: {type: string}
      message: {type: string}
      concept: {$ref: Concept}
      students: {type: integer}
      submissions: {type: integer}
      putRight: {type: integer}
      weekAgo: {type: integer, description: How many had made it and not put it right a week ago}

  RankedConcept:
    type: object
    required: [id, title, students, putRight]
    properties:
      id: {$ref: Concept}
      title: {type: string}
      students: {type: integer}
      putRight: {type: integer}

  MistakeReport:
    type: object
    required: [students, exercises, examples, trend]
    properties:
      students: {type: array, items: {$ref: MistakeMaker}}
      exercises: {type: array, items: {$ref: MistakePlace}}
      examples: {type: array, items: {$ref: MistakeExample}}
      trend: {type: array, items: {$ref: TrendPoint}}

  MistakeMaker:
    type: object
    required: [id, name, putRight, submission]
    properties:
      id: {type: string}
      name: {type: string}
      putRight: {type: boolean}
      submission: {type: string, description: One that shows it}

  MistakePlace:
    type: object
    required: [assignment, exercise, title, students]
    properties:
      assignment: {type: string}
      exercise: {type: string}
      title: {type: string}
      students: {type: integer}

  MistakeExample:
    type: object
    required: [submission, exercise, label]
    properties:
      submission: {type: string}
      exercise: {type: string}
      label: {type: string}
      answer: {type: string}
      right: {type: string, description: What follows from that student's own numbers and earlier answers}

  TrendPoint:
    description: The students who had `made` it by then, and those of them who had not put it right.
    type: object
    required: [at, made, outstanding]
    properties:
      at: {type: string, format: date-time}
      made: {type: integer}
      outstanding: {type: integer}

  Roll:
    type: object
    required: [students, stuck, notBegun]
    properties:
      students: {type: array, items: {$ref: RollStudent}}
      stuck: {type: array, items: {$ref: StuckStudent}}
      notBegun: {type: array, items: {$ref: NotBegun}}

  RollStudent:
    type: object
    required: [id, name, begun, concepts]
    properties:
      id: {type: string}
      name: {type: string}
      begun: {type: boolean}
      concepts: {type: object, additionalProperties: {$ref: ConceptTally}, description: By the concept's id}

  ConceptTally:
    description: A mistake counts once for each exercise in which it was made.
    type: object
    required: [made, putRight]
    properties:
      made: {type: integer}
      putRight: {type: integer}

  StuckStudent:
    type: object
    required: [student, assignment, exercise, attempts, best, spent]
    properties:
      student: {type: string}
      assignment: {type: string}
      exercise: {type: string}
      attempts: {type: integer}
      best: {type: number, description: Their best score}
      spent: {type: boolean, description: Whether they have no attempt left}

  NotBegun:
    type: object
    required: [assignment, students]
    properties:
      assignment: {type: string}
      students: {type: array, items: {type: string}}

  StudentMistakes:
    type: object
    required: [mistakes]
    properties:
      mistakes: {type: array, items: {$ref: StudentMistake}, description: Those that still stand come first}

  StudentMistake:
    type: object
    required: [id, title, concept, exercise, putRight, submission]
    properties:
      id: {type: string}
      title: {type: string}
      concept: {$ref: Concept}
      exercise: {type: string, description: Its title}
      putRight: {type: boolean}
      submission: {type: string}

  Activity:
    type: object
    required: [step, periods]
    properties:
      step: {type: string, enum: [hour, day, week]}
      periods: {type: array, items: {$ref: ActivityPeriod}}

  ActivityPeriod:
    type: object
    required: [at, submissions, flawless]
    properties:
      at: {type: string, format: date-time}
      submissions: {type: integer}
      flawless: {type: integer, description: Those with no wrong answer}

  OwnMistakes:
    type: object
    required: [mistakes]
    properties:
      mistakes: {type: array, items: {$ref: OwnMistake}, description: The most frequent first}

  OwnMistake:
    type: object
    required: [id, title, message, concept, times, exercises, putRight, submission]
    properties:
      id: {type: string}
      title: {type: string}
      message: {type: string}
      concept: {type: string, description: Its title}
      times: {type: integer, description: The tries in which it was made}
      exercises: {type: integer}
      putRight: {type: boolean}
      submission: {type: string}
      practice: {$ref: SuggestedPractice}

  SuggestedPractice:
    type: object
    required: [id, title]
    properties:
      id: {type: string}
      title: {type: string}

  SimulatedStudentRequest:
    type: object
    required: [count]
    properties:
      count: {type: integer, minimum: 1, maximum: 100}

  SimulatedStudents:
    type: object
    required: [students]
    properties:
      students: {type: array, items: {$ref: SimulatedStudent}}

  SimulatedStudent:
    type: object
    required: [user, token, variants]
    properties:
      user: {$ref: User}
      token: {type: string}
      variants: {type: object, additionalProperties: {type: integer, format: int64}, description: By exercise}

  ErasedStudents:
    type: object
    required: [erased, left]
    properties:
      erased: {type: integer}
      left: {type: integer}
