tag:
  name: Launches
  description: >-
    Where a learning platform sends a browser, by LTI 1.3, and the choices that a launch can need. A launch stays open for an hour in the
    browser that has its cookie, and anywhere else is 409.

paths:
  /lti/jwks:
    get:
      operationId: getKeySet
      summary: Get Pinchlab's public keys
      access: anyone
      reply: KeySet

  /lti/login:
    get:
      operationId: beginLogin
      summary: Begin a login
      description: It redirects to itself once, with `state`, to see that its cookie is kept, and then to the platform.
      access: anyone
      parameters:
        - {name: iss, in: query, required: true, schema: {type: string}}
        - {name: login_hint, in: query, required: true, schema: {type: string}}
        - {name: lti_message_hint, in: query, schema: {type: string}}
        - {name: client_id, in: query, schema: {type: string}}
        - {name: state, in: query, description: Added by Pinchlab, schema: {type: string}}
      responses:
        '200': {$ref: '#/components/responses/Page'}
        '303': {$ref: '#/components/responses/Redirect'}
        4XX: {$ref: '#/components/responses/Page'}
        5XX: {$ref: '#/components/responses/Page'}
    post:
      operationId: postLogin
      summary: Begin a login by a form
      access: anyone
      requestBody: {required: true, content: {application/x-www-form-urlencoded: {schema: {$ref: LoginForm}}}}
      responses:
        '200': {$ref: '#/components/responses/Page'}
        '303': {$ref: '#/components/responses/Redirect'}
        4XX: {$ref: '#/components/responses/Page'}
        5XX: {$ref: '#/components/responses/Page'}

  /lti/launch:
    post:
      operationId: launch
      summary: Take the platform's signed launch
      description: It is 400 if it is malformed, 401 if it fails a check, and 403 or 409 if the user may not go on.
      access: anyone
      requestBody: {required: true, content: {application/x-www-form-urlencoded: {schema: {$ref: LaunchForm}}}}
      responses:
        '303': {$ref: '#/components/responses/Redirect'}
        4XX: {$ref: '#/components/responses/Page'}
        5XX: {$ref: '#/components/responses/Page'}
    get:
      operationId: explainLaunch
      summary: Tell a stray browser to go back to its platform
      access: anyone
      responses:
        4XX: {$ref: '#/components/responses/Page'}
        5XX: {$ref: '#/components/responses/Page'}

  /lti/register:
    get:
      operationId: registerPlatform
      summary: Register a platform dynamically
      access: anyone
      parameters:
        - {name: invitation, in: query, required: true, schema: {type: string}}
        - {name: openid_configuration, in: query, required: true, schema: {type: string}}
        - {name: registration_token, in: query, schema: {type: string}}
      responses:
        '200': {$ref: '#/components/responses/Page'}
        4XX: {$ref: '#/components/responses/Page'}
        5XX: {$ref: '#/components/responses/Page'}

  /api/v1/lti/launches/{state}:
    get:
      operationId: getLaunchStep
      summary: Tell what a launch needs next
      access: anyone
      reply: LaunchStep

  /api/v1/lti/launches/{state}/account:
    post:
      operationId: chooseAccount
      summary: Connect an account to a launch, or make one
      access: anyone
      request: AccountChoice
      reply: Session

  /api/v1/lti/launches/{state}/course:
    post:
      operationId: chooseCourse
      summary: Connect a course to a launch, or make one
      access: signed-in
      request: CourseChoice
      reply: LaunchStep

  /api/v1/lti/launches/{state}/assignment:
    post:
      operationId: chooseAssignment
      summary: Choose the assignment of a launch's link
      access: signed-in
      request: AssignmentChoice
      reply: LaunchStep

  /api/v1/lti/launches/{state}/selection:
    post:
      operationId: selectContent
      summary: Choose what a new link opens, by deep linking
      access: signed-in
      request: ContentSelection
      reply: DeepLinkReply

schemas:
  KeySet:
    description: A JWK set, as in RFC 7517.
    type: object
    required: [keys]
    properties:
      keys: {type: array, items: {type: object}}

  LoginForm:
    type: object
    required: [iss, login_hint]
    properties:
      iss: {type: string}
      login_hint: {type: string}
      lti_message_hint: {type: string}
      client_id: {type: string}

  LaunchForm:
    type: object
    properties:
      id_token: {type: string}
      state: {type: string, description: That of the login}
      error: {type: string, description: Why the platform sends no `id_token`}
      error_description: {type: string}

  LaunchStep:
    description: Its `need` is `nothing`, or names the route to call.
    type: object
    required: [need, platform, name, emailTaken, title, choices]
    properties:
      need: {type: string, enum: [account, course, assignment, selection, nothing]}
      platform: {type: string}
      name: {type: string}
      email: {type: string, description: 'The user''s, as the platform gives it'}
      emailTaken: {type: boolean, description: Whether an account has that address already}
      title: {type: string, description: 'Of the platform''s course, or of the link where an assignment is needed'}
      choices: {type: array, items: {$ref: LaunchOption}}
      course: {type: string}
      destination: {type: string, description: The page that it leads to}

  LaunchOption:
    description: A course that the user teaches, or an assignment with its points.
    type: object
    required: [id, title]
    properties:
      id: {type: string}
      title: {type: string}
      points: {type: number}

  AccountChoice:
    description: Both fields, or neither for a new account.
    type: object
    properties:
      email: {type: string, maxLength: 320}
      password: {type: string, maxLength: 1000}

  CourseChoice:
    description: The id of a `course` that the user teaches, or the `title` and `timeZone` of a new one.
    type: object
    properties:
      course: {type: string, maxLength: 200}
      title: {type: string, maxLength: 200}
      timeZone: {type: string, maxLength: 60}

  AssignmentChoice:
    type: object
    required: [assignment]
    properties:
      assignment: {type: string, maxLength: 200}

  ContentSelection:
    description: An `assignment`, or the `wholeCourse`, or neither to cancel.
    type: object
    properties:
      assignment: {type: string, maxLength: 200}
      wholeCourse: {type: boolean, default: false}

  DeepLinkReply:
    description: The browser posts the `jwt` to the `url`.
    type: object
    required: [url, jwt]
    properties:
      url: {type: string}
      jwt: {type: string}
