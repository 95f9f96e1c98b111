tag:
  name: Platforms
  description: The registration of learning platforms, and a course's connections to them.

paths:
  /api/v1/lti/platforms:
    get:
      operationId: listPlatforms
      summary: List the platforms
      access: administrator
      reply: PlatformList
    post:
      operationId: addPlatform
      summary: Register a platform by hand
      access: administrator
      request: PlatformForm
      reply: Platform

  /api/v1/lti/platforms/{platform}:
    put:
      operationId: changePlatform
      summary: Change a registration
      access: administrator
      request: PlatformForm
      reply: Platform
    delete:
      operationId: removePlatform
      summary: Remove a platform, and disconnect its courses
      description: Accounts and work stay.
      access: administrator
      reply: Done

  /api/v1/lti/invitations:
    post:
      operationId: invitePlatform
      summary: Make an address for a dynamic registration
      access: administrator
      request: PlatformInvitation
      reply: RegistrationLink

  /api/v1/lti/keys:
    get:
      operationId: listKeys
      summary: List Pinchlab's signing keys
      access: administrator
      reply: SigningKeyList

  /api/v1/lti/keys/rotations:
    post:
      operationId: rotateKeys
      summary: Sign with the next key
      access: administrator
      reply: SigningKeyList

  /api/v1/courses/{course}/lti:
    get:
      operationId: getDeliveries
      summary: Tell where a course's marks go, and which have not arrived
      access: staff
      reply: Deliveries

  /api/v1/courses/{course}/lti/retries:
    post:
      operationId: retryDeliveries
      summary: Send marks again
      access: staff
      request: DeliveryRetry
      reply: Done

  /api/v1/courses/{course}/lti/links/{link}:
    put:
      operationId: changeLink
      summary: Point a link at another assignment
      access: instructor
      request: AssignmentChoice
      reply: Done
    delete:
      operationId: forgetLink
      summary: Forget a link, until it is opened again
      access: instructor
      reply: Done

  /api/v1/courses/{course}/lti/connections/{connection}:
    delete:
      operationId: disconnect
      summary: Disconnect a platform's course
      description: The members stay.
      access: instructor
      reply: Done

  /api/v1/courses/{course}/lti/connections/{connection}/roster:
    post:
      operationId: syncRoster
      summary: Add the platform's people to the course
      description: It removes nobody and changes no role. It is 409 or 503 if the platform fails.
      access: instructor
      request: RosterSyncRequest
      reply: RosterSync

schemas:
  PlatformForm:
    type: object
    required: [name, issuer, clientId, authorizationUrl, tokenUrl, keySetUrl, toolUrl]
    properties:
      name: {type: string, maxLength: 200}
      issuer: {type: string, maxLength: 200}
      clientId: {type: string, maxLength: 200}
      authorizationUrl: {type: string, maxLength: 2000}
      tokenUrl: {type: string, maxLength: 2000}
      keySetUrl: {type: string, maxLength: 2000}
      toolUrl: {type: string, maxLength: 2000, description: 'Pinchlab''s own address, as the platform was told it'}
      deployments: {type: array, items: {type: string}, maxItems: 1000}
      origins: {type: array, items: {type: string}, maxItems: 20, description: 'The platform''s hosts, besides those of its three URLs'}
      tokenAudience: {type: string, description: Where the platform wants another than `tokenUrl`}

  Platform:
    description: The fields of its form, and its `id`.
    type: object
    required: [id, name, issuer, clientId, authorizationUrl, tokenUrl, keySetUrl, deployments, origins, toolUrl]
    properties:
      id: {type: string}
      name: {type: string}
      issuer: {type: string}
      clientId: {type: string}
      authorizationUrl: {type: string}
      tokenUrl: {type: string}
      tokenAudience: {type: string}
      keySetUrl: {type: string}
      deployments: {type: array, items: {type: string}}
      origins: {type: array, items: {type: string}}
      toolUrl: {type: string}

  PlatformList:
    type: object
    required: [platforms]
    properties:
      platforms: {type: array, items: {$ref: Platform}}

  PlatformInvitation:
    type: object
    required: [origins, toolUrl]
    properties:
      origins: {type: array, items: {type: string}, maxItems: 20, description: The only hosts that may be asked for a configuration}
      toolUrl: {type: string, maxLength: 2000, description: Pinchlab's own address}

  RegistrationLink:
    type: object
    required: [url, expiresAt]
    properties:
      url: {type: string}
      expiresAt: {type: string, format: date-time}

  SigningKeyList:
    type: object
    required: [keys]
    properties:
      keys: {type: array, items: {$ref: SigningKey}}

  SigningKey:
    type: object
    required: [id, use, createdAt]
    properties:
      id: {type: string}
      use: {type: string, enum: [next, signing, retired]}
      createdAt: {type: string, format: date-time}

  Deliveries:
    type: object
    required: [connections, undelivered, unconnected]
    properties:
      connections: {type: array, items: {$ref: PlatformConnection}}
      undelivered: {type: array, items: {$ref: UndeliveredMark}, description: 'The first 200, the failed ones first'}
      unconnected:
        type: array
        items: {$ref: Member}
        description: The students who came from no platform's course, and whose marks go nowhere

  PlatformConnection:
    type: object
    required: [id, platform, title, roster, links]
    properties:
      id: {type: string}
      platform: {type: string}
      title: {type: string}
      roster: {type: boolean, description: Whether the platform offers it}
      syncedAt: {type: string, format: date-time}
      links: {type: array, items: {$ref: ResourceLink}}

  ResourceLink:
    description: The counts are of students' marks.
    type: object
    required: [id, title, assignment, assignmentTitle, graded, sent, pending, withheld, failed]
    properties:
      id: {type: string}
      title: {type: string}
      assignment: {type: string}
      assignmentTitle: {type: string}
      graded: {type: boolean, description: Whether it has a column in the platform's gradebook}
      sent: {type: integer}
      pending: {type: integer}
      withheld: {type: integer}
      failed: {type: integer}

  UndeliveredMark:
    type: object
    required: [student, name, assignment, link, state]
    properties:
      student: {type: string}
      name: {type: string}
      assignment: {type: string}
      link: {type: string}
      state: {type: string, enum: [none, pending, sent, withheld, failed]}
      problem: {type: string}
      nextTry: {type: string, format: date-time}

  DeliveryRetry:
    type: object
    properties:
      all: {type: boolean, default: false, description: Whether to include the marks that have arrived}

  RosterSyncRequest:
    type: object
    properties:
      matches: {type: array, items: {$ref: RosterMatch}, maxItems: 5000}

  RosterMatch:
    description: The instructor's word that a namesake is the member who has their address.
    type: object
    required: [subject, account]
    properties:
      subject: {type: string, maxLength: 2000}
      account: {type: string, maxLength: 200}

  RosterSync:
    type: object
    required: [listed, added, namesakes, absent]
    properties:
      listed: {type: integer}
      added: {type: integer}
      namesakes: {type: array, items: {$ref: Namesake}}
      absent:
        type: array
        items: {$ref: Member}
        description: The members who came from this course of the platform, and are in it no longer

  Namesake:
    description: Someone who was not added, since an account has their address. Only one with a `member` can be matched.
    type: object
    required: [subject, name, email]
    properties:
      subject: {type: string}
      name: {type: string}
      email: {type: string}
      member: {$ref: Member}
