tag:
  name: Courses
  description: A course and its people.

paths:
  /api/v1/courses:
    post:
      operationId: createCourse
      summary: Make a course
      access: teacher
      request: CourseSettings
      reply: Course

  /api/v1/courses/{course}:
    get:
      operationId: getCourse
      summary: Get a course
      access: staff
      reply: Course
    put:
      operationId: changeCourse
      summary: Change a course's title and time zone
      access: instructor
      request: CourseSettings
      reply: Course

  /api/v1/courses/{course}/join-code:
    post:
      operationId: renewJoinCode
      summary: Give a course a new join code
      access: instructor
      reply: Course
    delete:
      operationId: withdrawJoinCode
      summary: Withdraw the join code
      access: instructor
      reply: Course

  /api/v1/courses/{course}/audit:
    get:
      operationId: getAuditTrail
      summary: List what the staff have changed
      access: staff
      reply: AuditPage
      parameters:
        - {name: before, in: query, description: Only entries with a lower id, schema: {type: integer, minimum: 0, maximum: 999999999}}

  /api/v1/courses/{course}/members:
    get:
      operationId: listMembers
      summary: List the members
      access: staff
      reply: MemberList
    post:
      operationId: enrol
      summary: Enrol or update people
      access: instructor
      request: EnrolmentRequest
      reply: Enrolment

  /api/v1/courses/{course}/roster:
    post:
      operationId: previewRoster
      summary: Tell what enrolling a roster file would do
      description: The file is CSV, TSV or xlsx. Nothing is stored.
      access: instructor
      reply: Enrolment
      parameters: [{$ref: '#/components/parameters/sheet'}]
      requestBody: {$ref: '#/components/requestBodies/Upload'}

  /api/v1/courses/{course}/members/{member}:
    put:
      operationId: changeRole
      summary: Change a member's role
      access: instructor
      request: RoleChange
      reply: Done
    delete:
      operationId: removeMember
      summary: Remove a member, and keep their work
      access: instructor
      reply: Done

  /api/v1/courses/{course}/members/{member}/identity:
    put:
      operationId: correctMember
      summary: Correct a member's address and name
      access: instructor
      request: Identity
      reply: Done

  /api/v1/courses/{course}/members/{member}/link:
    post:
      operationId: createMemberLink
      summary: Make a link that sets a member's password
      access: instructor
      reply: PasswordLink

  /api/v1/courses/{course}/members/{member}/data:
    get:
      operationId: exportMemberData
      summary: Save a member's graded work in the course
      access: instructor
      reply: PersonalData
    delete:
      operationId: eraseMember
      summary: Remove a member, and erase their work in the course
      description: The account is erased too, if nothing else uses it.
      access: instructor
      reply: Done

schemas:
  CourseSettings:
    type: object
    required: [title, timeZone]
    properties:
      title: {type: string, maxLength: 200}
      timeZone: {type: string, maxLength: 60, description: Such as `Europe/Oslo`}

  Course:
    type: object
    required: [id, title, timeZone, role]
    properties:
      id: {type: string}
      title: {type: string}
      timeZone: {type: string}
      role: {$ref: Role, description: The caller's}
      joinCode: {type: string, description: Told only to instructors}

  Role:
    description: Assistants and instructors are the staff.
    type: string
    enum: [student, assistant, instructor]

  Member:
    type: object
    required: [id, email, name, role, active, selfRegistered, viaPlatform]
    properties:
      id: {type: string}
      email: {type: string}
      name: {type: string}
      role: {$ref: Role}
      studentNumber: {type: string}
      lmsId: {type: string}
      login: {type: string}
      section: {type: string}
      active: {type: boolean, description: Whether they have a password}
      selfRegistered:
        type: boolean
        description: Whether they made the account by a join code, so that nobody has vouched for the address
      viaPlatform: {type: boolean, description: Whether they come in from a learning platform}

  MemberList:
    type: object
    required: [members]
    properties:
      members: {type: array, items: {$ref: Member}}

  EnrolmentRequest:
    type: object
    required: [people]
    properties:
      people: {type: array, items: {$ref: Person}, maxItems: 5000}

  Person:
    description: What is left out stays as it is.
    type: object
    required: [email, name]
    properties:
      email: {type: string, maxLength: 1000}
      name: {type: string, maxLength: 1000}
      role: {$ref: Role}
      studentNumber: {type: string, maxLength: 200}
      lmsId: {type: string, maxLength: 200}
      login: {type: string, maxLength: 200}
      section: {type: string, maxLength: 200}

  Enrolment:
    type: object
    required: [people, notes, absent]
    properties:
      people: {type: array, items: {$ref: EnrolledPerson}}
      notes: {type: array, items: {type: string}, description: What reading a file found}
      absent: {type: array, items: {$ref: Member}, description: The students whom a file does not list}

  EnrolledPerson:
    description: The `outcome` is `enrolled` where the account exists already.
    type: object
    required: [email, name]
    properties:
      row: {type: integer, description: In the file}
      email: {type: string}
      name: {type: string}
      role: {$ref: Role}
      studentNumber: {type: string}
      lmsId: {type: string}
      login: {type: string}
      section: {type: string}
      outcome: {type: string, enum: [new-account, enrolled, updated, unchanged, refused]}
      problem: {type: string, description: Why they are refused}
      link: {$ref: PasswordLink, description: Given on enrolling someone who has no password yet}

  RoleChange:
    type: object
    required: [role]
    properties:
      role: {$ref: Role}

  AuditPage:
    type: object
    required: [entries]
    properties:
      entries: {type: array, items: {$ref: AuditEntry}, description: The 200 newest}

  AuditEntry:
    description: People, assignments and exercises are given by name and title.
    type: object
    required: [id, at, actor, text, comment]
    properties:
      id: {type: integer, format: int64}
      at: {type: string, format: date-time}
      actor: {type: string}
      student: {type: string}
      assignment: {type: string}
      exercise: {type: string}
      text: {type: string}
      comment: {type: string}
