tag:
  name: Sessions
  description: Signing in and out. A reply that opens a session also sets its cookie.

paths:
  /api/v1/sessions:
    post:
      operationId: signIn
      summary: Sign in with a password
      description: A session lasts 14 days. Failed attempts are limited, with 429.
      access: anyone
      request: Credentials
      reply: Session
      example:
        request: {email: student@example.org, password: pinch point}
        reply:
          token: TOKEN
          csrfToken: CSRF-TOKEN
          user: {id: 659af1516e04fdefe9645eedb27769f3, email: student@example.org, name: Demo student, numberFormat: unknown, rank: member}

  /api/v1/sessions/current:
    get:
      operationId: getSession
      summary: Tell who is signed in
      access: signed-in
      reply: CurrentSession
    delete:
      operationId: signOut
      summary: Sign out
      access: signed-in
      reply: SignedOut

  /api/v1/links/lookup:
    post:
      operationId: lookUpLink
      summary: Tell what a link is for
      access: anyone
      request: LinkLookup
      reply: OpenedLink

  /api/v1/links/use:
    post:
      operationId: useLink
      summary: Choose a password by a link, and sign in
      access: anyone
      request: LinkUse
      reply: Session

  /api/v1/registrations:
    post:
      operationId: register
      summary: Make an account by a join code, as a student of its course
      access: anyone
      request: Registration
      reply: Session

schemas:
  Credentials:
    type: object
    required: [email, password]
    properties:
      email: {type: string, maxLength: 320}
      password: {type: string, maxLength: 1000}

  Session:
    type: object
    required: [token, csrfToken, user]
    properties:
      token: {type: string, description: 'Sent from then on as `Authorization: Bearer`'}
      csrfToken: {type: string, description: Sent as `X-CSRF-Token` by a browser that relies on the cookie}
      user: {$ref: User}

  CurrentSession:
    type: object
    required: [csrfToken, user]
    properties:
      csrfToken: {type: string}
      user: {$ref: User}

  SignedOut:
    type: object
    required: [signedOut]
    properties:
      signedOut: {type: boolean}

  LinkLookup:
    type: object
    required: [token]
    properties:
      token: {type: string, maxLength: 1000}

  OpenedLink:
    type: object
    required: [purpose]
    properties:
      purpose: {type: string, enum: [setup, password], description: '`setup` makes the first administrator'}
      email: {type: string}
      name: {type: string}

  LinkUse:
    type: object
    required: [token, password]
    properties:
      token: {type: string, maxLength: 1000}
      password: {$ref: NewPassword}
      email: {type: string, maxLength: 320, description: 'Needed for `setup`, with `name`'}
      name: {type: string, maxLength: 200}

  Registration:
    allOf: [{$ref: Identity}]
    type: object
    required: [code, password]
    properties:
      code: {type: string, maxLength: 200}
      password: {$ref: NewPassword}

  NewPassword:
    type: string
    minLength: 10
    maxLength: 1000
