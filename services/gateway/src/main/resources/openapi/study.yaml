tag:
  name: Study
  description: Working on exercises, in practice and in assignments.

paths:
  /api/v1/courses:
    get:
      operationId: getOverview
      summary: List one's courses, with their assignments, practice and marks
      access: signed-in
      reply: Overview

  /api/v1/exercises/{exercise}:
    get:
      operationId: getPracticeSheet
      summary: Get an exercise to practise
      access: member
      reply: Sheet
      parameters: [{$ref: '#/components/parameters/variant'}]

  /api/v1/exercises/{exercise}/solution:
    get:
      operationId: getPracticeSolution
      summary: Get the worked solution of a practice variant
      access: solution
      reply: Solution
      parameters: [{$ref: '#/components/parameters/variant'}]

  /api/v1/exercises/{exercise}/hints:
    post:
      operationId: takePracticeHints
      summary: See a part's hints in practice
      access: member
      request: HintRequest
      reply: Hints
      parameters: [{$ref: '#/components/parameters/variant'}]

  /api/v1/exercises/{exercise}/reading:
    post:
      operationId: readPracticeAnswer
      summary: Tell how a text would be read in practice
      access: member
      request: ReadingRequest
      reply: Reading
      parameters: [{$ref: '#/components/parameters/variant'}]

  /api/v1/exercises/{exercise}/practice:
    post:
      operationId: practise
      summary: Have practice answers marked
      description: >-
        They are stored for the student alone, and never count toward a grade. It is refused for an exercise that is closed to practice.
      access: member
      request: PracticeRequest
      reply: Grade
      parameters: [{$ref: '#/components/parameters/Idempotency-Key'}]
      example:
        request: {variant: 0, answers: {hotUtility: 7500 kW}}
        reply:
          score: 0.115385
          parts:
            hotUtility: {verdict: correct, message: Correct., reading: 7500 kW}
            coldUtility: {verdict: unanswered, message: Not answered.}

  /api/v1/assignments/{assignment}/exercises/{exercise}:
    get:
      operationId: getSheet
      summary: Get an assigned exercise
      description: The variant is not disclosed and cannot be chosen.
      access: member
      reply: Sheet

  /api/v1/assignments/{assignment}/exercises/{exercise}/solution:
    get:
      operationId: getSolution
      summary: Get the worked solution of an assigned exercise
      access: solution
      reply: Solution

  /api/v1/assignments/{assignment}/exercises/{exercise}/hints:
    post:
      operationId: takeHints
      summary: See a part's hints, at the assignment's cost
      access: member
      request: HintRequest
      reply: Hints

  /api/v1/assignments/{assignment}/exercises/{exercise}/reading:
    post:
      operationId: readAnswer
      summary: Tell how a text would be read
      access: member
      request: ReadingRequest
      reply: Reading

  /api/v1/assignments/{assignment}/exercises/{exercise}/submissions:
    post:
      operationId: submit
      summary: Submit answers
      description: The reply follows the commit. After a 503 or a lost connection it may have been stored, so retry only under its key.
      access: member
      request: SubmissionRequest
      reply: Submission
      parameters: [{$ref: '#/components/parameters/Idempotency-Key'}]
      responses:
        '202':
          description: No grader answered. It is stored as `pending`, and is marked later under the same `id`.
          content: {application/json: {schema: {$ref: Submission}}}
      example:
        request: {answers: {hotUtility: 3500 kW}}
        reply:
          id: 01a2a9a29a5f9fd462fd43a25bc0b780
          assignment: warm-up
          exercise: four-streams
          receivedAt: '2026-12-24T19:58:55.503543Z'
          answers: {hotUtility: 3500 kW}
          score: 0
          parts:
            hotUtility:
              verdict: incorrect
              message: Not right yet.
              reading: 3500 kW
              mistake:
                id: no-temperature-shift
                title: The temperatures were not shifted
                message: >-
                  This is what the cascade gives on the actual temperatures, with no driving force at the pinch. Shift hot streams down and
                  cold streams up before you form the intervals.
            coldUtility: {verdict: unanswered, message: Not answered.}
          attempt: 1
          late: false
          counted: 0

  /api/v1/submissions/{submission}:
    get:
      operationId: getSubmission
      summary: Get a submission
      access: owner-or-staff
      reply: Submission
      example:
        reply:
          id: 01a2a9a29a5f9fd462fd43a25bc0b780
          assignment: warm-up
          exercise: four-streams
          receivedAt: '2026-12-24T19:58:55.503543Z'
          answers: {hotUtility: 3500 kW}
          score: 0
          parts:
            hotUtility:
              verdict: incorrect
              message: Not right yet.
              reading: 3500 kW
              mistake:
                id: no-temperature-shift
                title: The temperatures were not shifted
                message: >-
                  This is what the cascade gives on the actual temperatures, with no driving force at the pinch. Shift hot streams down and
                  cold streams up before you form the intervals.
            coldUtility: {verdict: unanswered, message: Not answered.}
          attempt: 1
          late: false
          counted: 0

  /api/v1/submissions/{submission}/sheet:
    get:
      operationId: reviewSubmission
      summary: Get a submission beside the problem as its student saw it
      access: owner-or-staff
      reply: Review

  /api/v1/submissions/{submission}/solution:
    get:
      operationId: getSubmissionSolution
      summary: Get the solution by which a submission is now marked
      access: staff
      reply: Solution

schemas:
  Overview:
    type: object
    required: [courses]
    properties:
      courses: {type: array, items: {$ref: CourseOverview}}
      labClosed: {type: string, description: Why the lab is closed to this user}

  CourseOverview:
    type: object
    required: [id, title, role, timeZone, assignments, practice]
    properties:
      id: {type: string}
      title: {type: string}
      role: {$ref: Role}
      timeZone: {type: string}
      assignments: {type: array, items: {$ref: AssignmentOverview}}
      practice: {type: array, items: {$ref: PracticeOverview}}
      practiceClosed: {type: string, description: Why some exercises are missing from `practice`}

  AssignmentOverview:
    type: object
    required: [id, title, editorHelp, terms, points, exercises]
    properties:
      id: {type: string}
      title: {type: string}
      editorHelp: {$ref: EditorHelp}
      terms: {$ref: Terms}
      points: {type: number}
      earned: {type: number, description: In points}
      exercises: {type: array, items: {$ref: ExerciseOverview}, description: Empty for a student until it opens}

  ExerciseOverview:
    description: It has no score or mark until it has been attempted and feedback is given.
    type: object
    required: [id, title, points, attempts]
    properties:
      id: {type: string}
      title: {type: string}
      points: {type: number}
      bestScore: {type: number, description: From 0 to 1}
      attempts: {type: integer}
      mark: {$ref: Mark}

  PracticeOverview:
    type: object
    required: [id, title]
    properties:
      id: {type: string}
      title: {type: string}
      bestScore: {type: number, description: From 0 to 1}

  Sheet:
    description: Everything on a student's page for one exercise.
    type: object
    required: [problem, hints, attemptsUsed, editorHelp, guides, submissions]
    properties:
      problem: {$ref: ProblemStatement}
      variant: {type: integer, format: int64, description: Only in practice}
      hints: {type: object, additionalProperties: {type: array, items: {type: string}}, description: 'Those already seen, by part'}
      attemptsUsed: {type: object, additionalProperties: {type: integer}, description: By part}
      editorHelp: {$ref: EditorHelp}
      guides: {type: object, additionalProperties: {$ref: DesignGuide}, description: For each part that asks for a network}
      submissions: {type: array, items: {$ref: Submission}}
      solutionWithheld: {type: string, description: Why the worked solution may not be seen yet}
      standing: {$ref: Standing}

  Standing:
    description: Where a member stands with an assigned exercise.
    type: object
    required: [title, timeZone, terms, points, attempts, mendable, corrected]
    properties:
      title: {type: string}
      timeZone: {type: string}
      terms: {$ref: Terms}
      points: {type: number}
      attempts: {type: integer}
      mark: {$ref: Mark}
      closed: {type: string, description: Why no more can be sent}
      mendable: {type: array, items: {type: string}, description: The unreadable parts that can be sent again at no cost}
      corrected: {type: boolean, description: Whether the version has changed since their last attempt}

  HintRequest:
    type: object
    required: [part, count]
    properties:
      part: {type: string, maxLength: 100}
      count: {type: integer, minimum: 1, description: 'How many to see, from the first'}

  Hints:
    type: object
    required: [hints]
    properties:
      hints: {type: array, items: {type: string}}

  ReadingRequest:
    type: object
    required: [part, text]
    properties:
      part: {type: string, maxLength: 100}
      text: {type: string, maxLength: 10000}

  Reading:
    description: How a text is read, or the `problem` with it. A blank has neither.
    type: object
    properties:
      reading: {type: string}
      note: {type: string}
      problem: {type: string}

  PracticeRequest:
    type: object
    required: [answers]
    properties:
      variant: {$ref: Variant}
      answers: {$ref: Answers}

  SubmissionRequest:
    type: object
    required: [answers]
    properties:
      answers: {$ref: Answers}

  Variant:
    description: Which numbers an exercise has. Variant 0, the default, has those that its author wrote.
    type: integer
    format: int64
    minimum: 0
    maximum: 9007199254740991

  Answers:
    description: By part. `7,500` is read by the user's number format, else by `Accept-Language`, and with neither is `invalid`.
    type: object
    additionalProperties: {$ref: Answer}

  Answer:
    description: >-
      Any JSON. One that cannot be read is marked `invalid`. A number is a text with its unit, and a choice is its id or its text. A table
      is `{rows}` or the rows alone, each a list of cells or an object by the columns' ids. A curve is `{hot, cold}` or `{grand}`, each a
      list of `[heat, temperature]` or `{heat, temperature}`. A network is a `Network`. Any structure can also be sent as JSON text.

  Review:
    type: object
    required: [submission, student, problem, guides, feedback, history]
    properties:
      submission: {$ref: Submission}
      student: {$ref: Student}
      course: {type: string, description: 'Left out in practice, like `title` and `timeZone`'}
      title: {type: string, description: The assignment's}
      timeZone: {type: string}
      problem: {$ref: ProblemStatement}
      guides: {type: object, additionalProperties: {$ref: DesignGuide}}
      feedback: {$ref: Feedback, description: How much they were told at the time}
      history: {type: array, items: {$ref: ReplacedGrade}, description: 'The marks that regrades have replaced, oldest first'}

  Student:
    type: object
    required: [id, name]
    properties:
      id: {type: string}
      name: {type: string}

  ReplacedGrade:
    type: object
    required: [parts, replacedAt, comment]
    properties:
      score: {type: number, description: From 0 to 1}
      parts: {type: object, additionalProperties: {$ref: PartGrade}}
      replacedAt: {type: string, format: date-time}
      comment: {type: string}
