tag:
  name: Authoring
  description: 'A course''s exercises: drafts, versions and figures. A `source` is an exercise''s YAML.'

paths:
  /api/v1/courses/{course}/templates:
    get:
      operationId: listStarters
      summary: List the exercises that an author can start from
      access: staff
      reply: Starters

  /api/v1/courses/{course}/exercises:
    get:
      operationId: listExercises
      summary: List a course's exercises
      access: staff
      reply: ExerciseList
    post:
      operationId: createExercise
      summary: Make an exercise, as a draft
      access: instructor
      request: ExerciseCreation
      reply: Exercise

  /api/v1/courses/{course}/exercises/{exercise}:
    get:
      operationId: getExercise
      summary: Get an exercise, with its draft and its history
      access: staff
      reply: Exercise
    delete:
      operationId: deleteExercise
      summary: Delete an exercise
      description: It is refused while the exercise is in an assignment, or once a student has answered it.
      access: instructor
      reply: Done

  /api/v1/courses/{course}/exercises/{exercise}/draft:
    put:
      operationId: saveDraft
      summary: Save a draft, which may be faulty
      description: It is 409 if someone else has saved since.
      access: instructor
      request: Draft
      reply: Exercise

  /api/v1/courses/{course}/exercises/{exercise}/settings:
    put:
      operationId: changeExerciseSettings
      summary: Open or close an exercise to practice
      access: instructor
      request: ExerciseSettings
      reply: Exercise

  /api/v1/courses/{course}/exercises/{exercise}/versions:
    post:
      operationId: publishExercise
      summary: Check a source, and publish it
      description: There is a new version if the source is new and has no fault. It is 409 if `base` is not the latest.
      access: instructor
      request: PublicationRequest
      reply: Publication

  /api/v1/courses/{course}/exercises/{exercise}/versions/{number}:
    get:
      operationId: getVersion
      summary: Get a version's source
      access: staff
      reply: VersionSource

  /api/v1/courses/{course}/figures:
    post:
      operationId: uploadFigure
      summary: Upload a figure
      description: It is a PNG, JPEG, GIF, WebP or SVG file of at most 2 MiB.
      access: instructor
      reply: Figure
      parameters: [{name: name, in: query, description: The file's own name, schema: {type: string}}]
      requestBody: {$ref: '#/components/requestBodies/Upload'}

  /api/v1/figures/{figure}:
    get:
      operationId: getFigure
      summary: Get a figure
      access: member
      responses:
        '200':
          description: An attachment.
          content:
            image/png: {schema: {type: string, format: binary}}
            image/jpeg: {schema: {type: string, format: binary}}
            image/gif: {schema: {type: string, format: binary}}
            image/webp: {schema: {type: string, format: binary}}
            image/svg+xml: {schema: {type: string, format: binary}}

schemas:
  Starters:
    type: object
    required: [templates, included]
    properties:
      templates: {type: array, items: {$ref: Starter}}
      included: {type: array, items: {$ref: Starter}}

  Starter:
    type: object
    required: [id, title, source]
    properties:
      id: {type: string}
      title: {type: string}
      source: {type: string}

  ExerciseList:
    type: object
    required: [exercises]
    properties:
      exercises: {type: array, items: {$ref: ExerciseSummary}}

  ExerciseSummary:
    type: object
    required: [id, name, title, version, unpublished, practice]
    properties:
      id: {type: string}
      name: {type: string, description: 'Its file''s name, unique in the course'}
      title: {type: string}
      version: {type: integer, description: 0 until it is published}
      unpublished: {type: boolean, description: Whether its draft differs}
      practice: {type: boolean}

  Exercise:
    description: The fields of its summary, with its draft and its history.
    type: object
    required: [id, name, title, version, unpublished, practice, source, serial, versions, assignments]
    properties:
      id: {type: string}
      name: {type: string}
      title: {type: string}
      version: {type: integer}
      unpublished: {type: boolean}
      practice: {type: boolean}
      source: {type: string, description: The draft}
      serial: {type: integer, description: Rises whenever the draft changes}
      versions: {type: array, items: {$ref: ExerciseVersion}, description: Newest first}
      assignments: {type: array, items: {$ref: ExerciseUse}}

  ExerciseVersion:
    type: object
    required: [number, note]
    properties:
      number: {type: integer}
      publishedAt: {type: string, format: date-time}
      author: {type: string}
      note: {type: string}

  ExerciseUse:
    description: An assignment, and the version that it uses.
    type: object
    required: [id, title, version]
    properties:
      id: {type: string}
      title: {type: string}
      version: {type: integer}

  ExerciseCreation:
    type: object
    required: [source]
    properties:
      source: {type: string, maxLength: 1000000}
      name: {type: string, maxLength: 200, description: Made from the title by default}

  Draft:
    type: object
    required: [source, serial]
    properties:
      source: {type: string, maxLength: 1000000}
      serial: {type: integer, minimum: 0, description: The one that it was read with}

  ExerciseSettings:
    type: object
    required: [practice]
    properties:
      practice: {type: boolean}

  PublicationRequest:
    type: object
    required: [source]
    properties:
      source: {type: string, maxLength: 1000000}
      note: {type: string, maxLength: 2000}
      base: {type: integer, minimum: 0, description: The version that it was made from}

  Publication:
    type: object
    required: [check, exercise]
    properties:
      check: {$ref: ExerciseCheck}
      exercise: {$ref: Exercise}

  ExerciseCheck:
    type: object
    required: [faults, notes, variants, tests]
    properties:
      title: {type: string, description: Left out if the file cannot be read}
      faults: {type: array, items: {$ref: FileFault}}
      notes: {type: array, items: {type: string}}
      variants: {type: integer, description: 'How many were found sound, besides variant 0'}
      tests: {type: integer, description: How many of the author's were run}

  FileFault:
    type: object
    required: [field, cause]
    properties:
      line: {type: integer}
      field: {type: string, description: A path such as `steps.area`. Empty for the whole file}
      cause: {type: string}

  VersionSource:
    type: object
    required: [number, source]
    properties:
      number: {type: integer}
      source: {type: string}

  Figure:
    type: object
    required: [name]
    properties:
      name: {type: string, description: 'It holds a hash of the content. Markdown shows it with `![words](figures/NAME)`'}
