tag:
  name: Assignments
  description: Assignments, their rules and extensions.

paths:
  /api/v1/courses/{course}/assignments:
    post:
      operationId: createAssignment
      summary: Make an assignment
      access: instructor
      request: AssignmentForm
      reply: Assignment

  /api/v1/assignments/{assignment}:
    get:
      operationId: getAssignment
      summary: Get an assignment
      access: staff
      reply: Assignment
    put:
      operationId: changeAssignment
      summary: Replace an assignment's exercises and rules
      access: instructor
      request: AssignmentForm
      reply: Assignment
    delete:
      operationId: deleteAssignment
      summary: Delete an assignment
      description: It is refused once a student has submitted.
      access: instructor
      reply: Done

  /api/v1/assignments/{assignment}/settings:
    put:
      operationId: changeEditorHelp
      summary: Set how much the network editor shows
      access: instructor
      request: AssignmentSettings
      reply: AssignmentSettings

  /api/v1/assignments/{assignment}/extensions/{student}:
    put:
      operationId: grantExtension
      summary: Give a student more time or attempts
      access: staff
      request: ExtensionGrant
      reply: Done
    delete:
      operationId: withdrawExtension
      summary: Withdraw an extension
      access: staff
      reply: Done

schemas:
  AssignmentForm:
    type: object
    required: [title, exercises]
    properties:
      title: {type: string, maxLength: 200}
      exercises: {type: array, items: {$ref: ExercisePoints}, maxItems: 100, description: 'In order, and at least one'}
      opensAt: {$ref: CourseTime, description: Open now by default}
      dueAt: {$ref: CourseTime, description: Never due by default}
      lateUntil: {$ref: CourseTime, description: The end of the late period}
      lateCredit: {type: number, minimum: 0, maximum: 1, description: The share of its score that a late attempt keeps}
      attemptLimit: {type: integer, minimum: 1, maximum: 1000, description: For each exercise}
      counts: {$ref: CountedAttempt, default: best}
      hintCost: {type: number, minimum: 0, maximum: 1, default: 0, description: The share of a part's points for each hint}
      feedback: {$ref: Feedback, default: full}
      solutions: {$ref: SolutionRelease, default: closed}
      closesPractice: {$ref: ClosedPractice, default: none}
      closesLab: {type: boolean, default: false}
      sameNumbers: {type: boolean, default: false, description: Whether everyone gets variant 0}
      editorHelp: {$ref: EditorHelp, default: temperatures}

  ExercisePoints:
    type: object
    required: [id]
    properties:
      id: {type: string, maxLength: 200}
      points: {type: number, minimum: 0, maximum: 10000, default: 10}

  CourseTime:
    description: As the clock reads in the course's zone, such as `2027-03-28T17:00`, or with an offset.
    type: string
    maxLength: 60

  CountedAttempt:
    type: string
    enum: [best, last]

  Feedback:
    description: How much a student is told until the solution opens. What cannot be read is always told.
    type: string
    enum: [full, verdicts, none]

  SolutionRelease:
    description: When a student's worked solution opens. The first two also open it on closing.
    type: string
    enum: [full-marks, finished, closed, withheld, released]

  ClosedPractice:
    description: 'Which practice an assignment closes: none, that on its own exercises, or all in the course.'
    type: string
    enum: [none, exercises, all]

  EditorHelp:
    description: How much the network editor works out for a student. Each level adds to the one before.
    type: string
    enum: [loads, temperatures, findings]

  Assignment:
    description: The fields of its form, and what has been added since.
    type: object
    required:
      [id, course, timeZone, title, exercises, counts, hintCost, feedback, solutions, closesPractice, closesLab, sameNumbers, editorHelp,
       extensions]
    properties:
      id: {type: string}
      course: {type: string}
      timeZone: {type: string}
      title: {type: string}
      exercises: {type: array, items: {$ref: AssignedExercise}}
      opensAt: {type: string, format: date-time}
      dueAt: {type: string, format: date-time}
      lateUntil: {type: string, format: date-time}
      lateCredit: {type: number}
      attemptLimit: {type: integer}
      counts: {$ref: CountedAttempt}
      hintCost: {type: number}
      feedback: {$ref: Feedback}
      solutions: {$ref: SolutionRelease}
      closesPractice: {$ref: ClosedPractice}
      closesLab: {type: boolean}
      sameNumbers: {type: boolean}
      editorHelp: {$ref: EditorHelp}
      extensions: {type: array, items: {$ref: Extension}}

  AssignedExercise:
    type: object
    required: [id, title, points, version, latestVersion]
    properties:
      id: {type: string}
      title: {type: string}
      points: {type: number}
      version: {type: integer, description: The one that students get}
      latestVersion: {type: integer}

  AssignmentSettings:
    type: object
    required: [editorHelp]
    properties:
      editorHelp: {$ref: EditorHelp}

  Terms:
    description: An assignment's rules for one student, with any extension of theirs.
    type: object
    required: [state, counts, hintCost, feedback, extended]
    properties:
      state: {type: string, enum: [upcoming, open, late, closed]}
      opensAt: {type: string, format: date-time}
      dueAt: {type: string, format: date-time}
      lateUntil: {type: string, format: date-time}
      lateCredit: {type: number}
      attemptLimit: {type: integer}
      counts: {$ref: CountedAttempt}
      hintCost: {type: number}
      feedback: {$ref: Feedback}
      extended: {type: boolean}

  ExtensionGrant:
    type: object
    properties:
      dueAt: {$ref: CourseTime}
      extraAttempts: {type: integer, minimum: 0, maximum: 1000, default: 0}
      comment: {type: string, maxLength: 2000}

  Extension:
    type: object
    required: [student, name, extraAttempts, comment]
    properties:
      student: {type: string}
      name: {type: string}
      dueAt: {type: string, format: date-time}
      extraAttempts: {type: integer}
      comment: {type: string}
