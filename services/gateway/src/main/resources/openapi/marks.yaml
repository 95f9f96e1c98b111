tag:
  name: Marks
  description: The gradebook, overrides and regrades.

paths:
  /api/v1/courses/{course}/gradebook:
    get:
      operationId: getGradebook
      summary: Get every student's marks
      access: staff
      reply: Gradebook

  /api/v1/courses/{course}/gradebook/export:
    get:
      operationId: exportGradebook
      summary: Save the marks as a file
      access: staff
      parameters: [{name: format, in: query, schema: {type: string, enum: [csv, xlsx, canvas, moodle], default: csv}}]
      responses:
        '200': {$ref: '#/components/responses/Spreadsheet'}

  /api/v1/assignments/{assignment}/students/{student}:
    get:
      operationId: getStudentRecord
      summary: Get one student's work on an assignment
      access: staff
      reply: StudentRecord

  /api/v1/assignments/{assignment}/exercises/{exercise}/overrides/{student}:
    put:
      operationId: overrideMark
      summary: Override a mark, or lift the override
      access: staff
      request: MarkOverride
      reply: Done

  /api/v1/assignments/{assignment}/exercises/{exercise}/regrades:
    post:
      operationId: startRegrade
      summary: Begin the preview of a regrade
      description: No mark changes until it is applied.
      access: instructor
      request: RegradeRequest
      reply: Regrade
    get:
      operationId: listRegrades
      summary: List an exercise's regrades
      access: staff
      reply: RegradeList

  /api/v1/regrades/{regrade}:
    get:
      operationId: getRegrade
      summary: Get a regrade
      access: staff
      reply: Regrade

  /api/v1/regrades/{regrade}/apply:
    post:
      operationId: applyRegrade
      summary: Apply a regrade that is ready
      access: instructor
      request: RegradeApproval
      reply: Regrade

schemas:
  Mark:
    description: A student's mark for one exercise of an assignment.
    type: object
    required: [score, late]
    properties:
      score: {type: number, description: 'From 0 to 1. After late credit, hint costs and any override'}
      submission: {type: string, description: 'The attempt that counts, or would but for an override'}
      late: {type: boolean}
      comment: {type: string, description: Given only with an override}

  Gradebook:
    type: object
    required: [course, assignments, students, waiting]
    properties:
      course: {type: string, description: Its title}
      assignments: {type: array, items: {$ref: GradebookColumn}}
      students: {type: array, items: {$ref: GradebookRow}}
      waiting: {type: integer, description: How many submissions are not marked yet}

  GradebookColumn:
    type: object
    required: [id, title, points, exercises]
    properties:
      id: {type: string}
      title: {type: string}
      points: {type: number}
      exercises: {type: array, items: {$ref: AssignedExercise}}

  GradebookRow:
    type: object
    required: [id, email, name, role, active, selfRegistered, marks, total]
    properties:
      id: {type: string}
      email: {type: string}
      name: {type: string}
      role: {$ref: Role}
      studentNumber: {type: string}
      lmsId: {type: string}
      login: {type: string}
      section: {type: string}
      active: {type: boolean}
      selfRegistered: {type: boolean}
      marks: {type: object, additionalProperties: {$ref: AssignmentMarks}, description: By assignment}
      total: {type: number, description: In points}

  AssignmentMarks:
    type: object
    required: [exercises]
    properties:
      earned: {type: number, description: In points}
      exercises: {type: object, additionalProperties: {$ref: Mark}, description: By id}

  StudentRecord:
    type: object
    required: [student, title, timeZone, terms, exercises, audit]
    properties:
      student: {$ref: Member}
      title: {type: string}
      timeZone: {type: string}
      terms: {$ref: Terms}
      extension: {$ref: Extension}
      exercises: {type: array, items: {$ref: ExerciseWork}}
      audit: {type: array, items: {$ref: AuditEntry}}

  ExerciseWork:
    type: object
    required: [id, title, points, attempts, submissions]
    properties:
      id: {type: string}
      title: {type: string}
      points: {type: number}
      attempts: {type: integer}
      mark: {$ref: Mark}
      solutionSeenAt: {type: string, format: date-time}
      submissions: {type: array, items: {$ref: Submission}}

  MarkOverride:
    type: object
    required: [score, comment]
    properties:
      score: {type: [number, 'null'], minimum: 0, maximum: 1, description: Null lifts the override}
      comment: {$ref: Reason}

  Reason:
    description: Why, for the student and the audit trail.
    type: string
    minLength: 1
    maxLength: 2000

  RegradeRequest:
    type: object
    properties:
      version: {type: integer, minimum: 1, description: The latest by default}
      givens: {$ref: RegradeGivens, default: as-seen}

  RegradeGivens:
    description: Which numbers the answers are marked against.
    type: string
    enum: [as-seen, corrected]

  RegradeApproval:
    type: object
    required: [comment]
    properties:
      comment: {$ref: Reason}

  Regrade:
    type: object
    required: [id, assignment, exercise, fromVersion, toVersion, givens, state, done, total, startedAt]
    properties:
      id: {type: string}
      assignment: {type: string}
      exercise: {type: string}
      fromVersion: {type: integer}
      toVersion: {type: integer}
      givens: {$ref: RegradeGivens}
      state: {type: string, enum: [previewing, ready, applying, applied]}
      done: {type: integer, description: Submissions}
      total: {type: integer, description: Submissions}
      startedAt: {type: string, format: date-time}
      comment: {type: string}
      changes: {type: array, items: {$ref: MarkChange}, description: 'Given once it is ready or applied, like `failures`'}
      failures: {type: array, items: {$ref: RegradeFailure}}

  RegradeList:
    type: object
    required: [regrades]
    properties:
      regrades: {type: array, items: {$ref: Regrade}, description: 'Newest first, with no `changes` or `failures`'}

  MarkChange:
    description: The scores from the attempts alone.
    type: object
    required: [student, name, overridden]
    properties:
      student: {type: string}
      name: {type: string}
      before: {type: number}
      after: {type: number}
      overridden: {type: boolean, description: Whether an override still stands in their place}

  RegradeFailure:
    description: Such a submission keeps the mark that it had.
    type: object
    required: [submission, name, cause]
    properties:
      submission: {type: string}
      name: {type: string}
      cause: {type: string}
