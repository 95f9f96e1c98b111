# The OpenAPI document, which the class OpenApi puts together from this file and its areas.
#
# An area has a `tag`, `paths` and `schemas`. They are plain OpenAPI, with these short forms:
#   $ref: Name      a schema of any area
#   access          who may call an operation: a key of `access` below
#   request, reply  the schemas of its JSON body and of its JSON 200
#   example         a `request` and its `reply` from the demo, whose lists may be cut short
# A path's parameters and an operation's error replies are added from `components`.
#
# Clients are generated from it, so an operationId and a schema's name are as fixed as a field's.

areas:
  [sessions, accounts, study, grades, problems, solutions, targeting, equipment, networks, exergy, files, courses, assignments, marks,
   authoring, previews, insights, items, launches, platforms, server]

access:
  anyone: Anyone, with no sign-in.
  signed-in: Anyone who is signed in.
  lab: Anyone who is signed in, unless an assignment has closed the lab to them.
  teacher: A teacher or an administrator.
  administrator: An administrator.
  member: A member of the course, in any role.
  solution: The course's staff, and a student once their solution has opened.
  staff: The course's staff.
  staff-with-lab: The course's staff, unless an assignment has closed the lab to them.
  instructor: An instructor of the course.
  owner: Its owner.
  owner-or-staff: Its student, or the course's staff.

openapi: 3.1.0

info:
  title: Pinchlab
  version: '1'
  summary: Teaches and grades heat integration.
  description: |
    Quantities are in °C, K, kW, kW/K, m² and kW/(m² K), unless a field says otherwise. A score is from 0 to 1.

    A reply leaves out a field that has no value. Later releases may add fields to a reply, and values to its enums.
    In a request, null is the same as leaving an optional field out. An unknown field passes, unless it looks like a misspelling of a missing one.
    A body has at most 4 MiB, nested 64 deep.

    A time in a reply has the offset of its course's zone on that date. `receivedAt`, and any time outside a course, is in UTC.

servers: [{url: /}]

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: 'A session''s token, or an API token.'}
    sessionCookie: {type: apiKey, in: cookie, name: pinchlab_session, description: A browser's session.}
    launchCookie: {type: apiKey, in: cookie, name: __Host-pinchlab_launched, description: A session that a platform's launch opened.}
    csrfToken: {type: apiKey, in: header, name: X-CSRF-Token, description: 'The session''s `csrfToken`, to go with a cookie on anything but a read.'}

  parameters:
    account: {name: account, in: path, required: true, schema: {type: string}}
    assignment: {name: assignment, in: path, required: true, schema: {type: string}, example: warm-up}
    connection: {name: connection, in: path, required: true, schema: {type: string}}
    course: {name: course, in: path, required: true, schema: {type: string}, example: demo}
    exercise:
      name: exercise
      in: path
      required: true
      description: Its id. The authoring routes also take its name
      schema: {type: string}
      example: four-streams
    figure: {name: figure, in: path, required: true, description: The name that its upload gave, schema: {type: string}}
    link: {name: link, in: path, required: true, schema: {type: string}}
    member: {name: member, in: path, required: true, description: Their account's id, schema: {type: string}}
    mistake:
      name: mistake
      in: path
      required: true
      description: Its id. That of an author's own is `authored:NAME:EXERCISE`, since two exercises may share a name
      schema: {type: string}
    number: {name: number, in: path, required: true, schema: {type: integer, minimum: 1}}
    platform: {name: platform, in: path, required: true, schema: {type: string}}
    regrade: {name: regrade, in: path, required: true, schema: {type: string}}
    state: {name: state, in: path, required: true, description: From the address that the launch led to, schema: {type: string}}
    student: {name: student, in: path, required: true, description: Their account's id, schema: {type: string}}
    submission: {name: submission, in: path, required: true, schema: {type: string}}
    token: {name: token, in: path, required: true, description: 'Its id, not its secret', schema: {type: string}}

    variant: {name: variant, in: query, description: By default the one last answered, schema: {$ref: Variant}}
    sheet: {name: sheet, in: query, description: Which sheet of a workbook to read, schema: {type: string}}
    inAssignment: {name: assignment, in: query, description: Count only this assignment, schema: {type: string}}
    inExercise: {name: exercise, in: query, description: Count only this exercise, schema: {type: string}}

    Idempotency-Key:
      name: Idempotency-Key
      in: header
      description: >-
        Makes a retry safe. The same key from the same user gives the first reply and stores nothing. With other answers it is 422.
      schema: {type: string, minLength: 1, maxLength: 255}

  requestBodies:
    Upload:
      description: The file's bytes. They tell its kind, so the content type is not read.
      required: true
      content: {application/octet-stream: {schema: {type: string, format: binary}}}

  responses:
    Refusal:
      description: |
        - 400, 413: the body is not JSON, or is too large.
        - 401: no sign-in.
        - 403, 404: not for this user, not now, or not there.
        - 409: it would overwrite someone's change or lose work.
        - 422: a field is wrong.
        - 429: too many attempts.
      headers:
        Retry-After: {description: 'With 429, the seconds to wait', schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: ProblemDetails}}}
    Failure:
      description: 503 if the server is too busy or a service is away. 500 is a fault of Pinchlab's own.
      headers:
        Retry-After: {description: 'With 503, the seconds to wait', schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: ProblemDetails}}}
    Spreadsheet:
      description: An attachment.
      content:
        text/csv: {schema: {type: string, format: binary}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
    Page:
      description: A page that says how it ended.
      content: {text/html: {schema: {type: string}}}
    Redirect:
      description: The browser goes on.
      headers:
        Location: {required: true, schema: {type: string}}
