tag:
  name: Accounts
  description: A user's own account, and the administrator's view of all of them.

paths:
  /api/v1/settings:
    put:
      operationId: saveSettings
      summary: Set one's number format
      access: signed-in
      request: UserSettings
      reply: User

  /api/v1/account/password:
    put:
      operationId: changePassword
      summary: Change one's password
      access: signed-in
      request: PasswordChange
      reply: Done

  /api/v1/account/ways-in:
    get:
      operationId: getWaysIn
      summary: List the ways into one's account
      access: signed-in
      reply: WaysIn

  /api/v1/account/data:
    get:
      operationId: exportOwnData
      summary: Save all that is stored about oneself
      access: signed-in
      reply: PersonalData

  /api/v1/enrolments:
    post:
      operationId: joinCourse
      summary: Join a course by its code
      access: signed-in
      request: JoinRequest
      reply: JoinedCourse

  /api/v1/tokens:
    get:
      operationId: listTokens
      summary: List one's API tokens
      access: signed-in
      reply: ApiTokenList
    post:
      operationId: createToken
      summary: Make an API token
      access: signed-in
      request: ApiTokenRequest
      reply: ApiToken

  /api/v1/tokens/{token}:
    delete:
      operationId: revokeToken
      summary: Revoke an API token
      access: owner
      reply: Done

  /api/v1/accounts:
    get:
      operationId: searchAccounts
      summary: Find accounts
      access: administrator
      reply: AccountList
      parameters: [{name: search, in: query, description: Part of a name or an address, schema: {type: string}}]
    post:
      operationId: inviteAccount
      summary: Make an account, and the link that sets its password
      access: administrator
      request: AccountInvitation
      reply: PasswordLink

  /api/v1/accounts/{account}/rank:
    put:
      operationId: changeRank
      summary: Change an account's rank
      access: administrator
      request: RankChange
      reply: Done

  /api/v1/accounts/{account}/identity:
    put:
      operationId: correctAccount
      summary: Correct an account's address and name
      access: administrator
      request: Identity
      reply: Done

  /api/v1/accounts/{account}/link:
    post:
      operationId: createAccountLink
      summary: Make a link that sets an account's password
      access: administrator
      reply: PasswordLink

  /api/v1/accounts/{account}/data:
    get:
      operationId: exportAccountData
      summary: Save all that is stored about an account
      access: administrator
      reply: PersonalData

  /api/v1/accounts/{account}/platforms:
    delete:
      operationId: detachAccount
      summary: Detach an account from every learning platform
      description: It also ends the account's sessions and API tokens.
      access: administrator
      reply: Done

  /api/v1/accounts/{account}:
    delete:
      operationId: eraseAccount
      summary: Erase an account and its work
      access: administrator
      reply: Done

schemas:
  User:
    type: object
    required: [id, email, name, numberFormat, rank]
    properties:
      id: {type: string}
      email: {type: string}
      name: {type: string}
      numberFormat: {$ref: NumberFormat}
      rank: {$ref: Rank}

  NumberFormat:
    description: How a person writes numbers. It decides only texts that could be read two ways, such as `7,500`.
    type: string
    enum: [unknown, decimal-point, decimal-comma, decimal-comma-spaced]

  Rank:
    description: What an account may do outside any course. A teacher may make courses.
    type: string
    enum: [member, teacher, administrator]

  Identity:
    type: object
    required: [email, name]
    properties:
      email: {type: string, maxLength: 320, description: 'The sign-in name: an address or a login'}
      name: {type: string, maxLength: 200}

  UserSettings:
    type: object
    required: [numberFormat]
    properties:
      numberFormat: {$ref: NumberFormat}

  PasswordChange:
    type: object
    required: [current, password]
    properties:
      current: {type: string, maxLength: 1000}
      password: {$ref: NewPassword}

  WaysIn:
    type: object
    required: [password, platforms]
    properties:
      password: {type: boolean, description: Whether it has one}
      platforms: {type: array, items: {$ref: PlatformUser}}

  PlatformUser:
    description: Whom a learning platform knows an account as.
    type: object
    required: [issuer, subject]
    properties:
      issuer: {type: string}
      subject: {type: string}

  JoinRequest:
    type: object
    required: [code]
    properties:
      code: {type: string, maxLength: 200}

  JoinedCourse:
    type: object
    required: [id, title]
    properties:
      id: {type: string}
      title: {type: string}

  ApiTokenRequest:
    type: object
    required: [name]
    properties:
      name: {type: string, maxLength: 200}

  ApiToken:
    type: object
    required: [id, name, createdAt]
    properties:
      id: {type: string}
      name: {type: string}
      createdAt: {type: string, format: date-time}
      token: {type: string, description: 'The secret, given only when the token is made'}

  ApiTokenList:
    type: object
    required: [tokens]
    properties:
      tokens: {type: array, items: {$ref: ApiToken}}

  Account:
    type: object
    required: [id, email, name, rank, active, viaPlatform, courses]
    properties:
      id: {type: string}
      email: {type: string}
      name: {type: string}
      rank: {$ref: Rank}
      active: {type: boolean, description: Whether it has a password}
      viaPlatform: {type: boolean, description: Whether it comes in from a learning platform}
      courses: {type: integer, description: How many it is in}

  AccountList:
    type: object
    required: [accounts, total]
    properties:
      accounts: {type: array, items: {$ref: Account}, description: The first 200}
      total: {type: integer}

  AccountInvitation:
    allOf: [{$ref: Identity}]
    type: object
    required: [rank]
    properties:
      rank: {$ref: Rank}

  RankChange:
    type: object
    required: [rank]
    properties:
      rank: {$ref: Rank}

  PasswordLink:
    description: It opens at `/welcome#TOKEN`.
    type: object
    required: [token, expiresAt]
    properties:
      token: {type: string}
      expiresAt: {type: string, format: date-time}

  PersonalData:
    description: What is stored about one person, sent as an attachment. Their own copy lacks the marks that are still held back.
    type: object
    required: [user, courses, tokens, platforms]
    properties:
      user: {$ref: User}
      courses: {type: array, items: {$ref: PersonalCourseData}}
      tokens: {type: array, items: {$ref: ApiToken}}
      platforms: {type: array, items: {$ref: PlatformUser}}

  PersonalCourseData:
    type: object
    required: [title, assignments, practice, hints, audit]
    properties:
      title: {type: string}
      member: {$ref: Member, description: Left out once they have been removed}
      assignments: {type: array, items: {$ref: PersonalAssignmentData}}
      practice: {type: array, items: {$ref: Submission}}
      hints: {type: array, items: {$ref: HintsTaken}}
      audit: {type: array, items: {$ref: AuditEntry}}

  PersonalAssignmentData:
    type: object
    required: [title, exercises, earlierMarks, audit]
    properties:
      title: {type: string}
      extension: {$ref: Extension}
      exercises: {type: array, items: {$ref: ExerciseWork}}
      earlierMarks: {type: object, additionalProperties: {type: array, items: {$ref: ReplacedGrade}}, description: By submission}
      audit: {type: array, items: {$ref: AuditEntry}}

  HintsTaken:
    type: object
    required: [assignment, exerciseId, partId, hints]
    properties:
      assignment: {type: string, description: Empty in practice}
      exerciseId: {type: string}
      partId: {type: string}
      hints: {type: integer}
