tag:
  name: Server
  description: Probes, and the documents that describe the server.

paths:
  /health/live:
    get:
      operationId: checkLive
      summary: Tell whether the process answers
      access: anyone
      reply: Health

  /health/serving:
    get:
      operationId: checkServing
      summary: Tell whether the node can take requests
      description: For load balancers. It is 503 while the node starts or stops, and while a gateway's database is away.
      access: anyone
      reply: Health

  /health/ready:
    get:
      operationId: checkReady
      summary: Tell whether the node can grade
      description: It is 503 unless the node is serving, and reaches a grader and every engine.
      access: anyone
      reply: Health

  /api/v1/openapi.json:
    get:
      operationId: getOpenApi
      summary: Get this document
      access: anyone
      responses:
        '200': {description: An OpenAPI 3.1 document., content: {application/json: {schema: {type: object}}}}

  /exercise.schema.json:
    get:
      operationId: getExerciseSchema
      summary: Get the JSON Schema of exercise files
      access: anyone
      responses:
        '200': {description: 'A JSON Schema, for editors.', content: {application/schema+json: {schema: {type: object}}}}

schemas:
  Health:
    type: object
    required: [status]
    properties:
      status: {type: string, enum: [live, serving, ready]}
    examples: [{status: ready}]

  ProblemDetails:
    description: An error, as in RFC 9457.
    type: object
    required: [type, title, status, detail]
    properties:
      type: {type: string}
      title: {type: string, description: The status in words}
      status: {type: integer}
      detail: {type: string, description: Names the field and the cause}
      field: {type: string, description: The path of the field at fault}
    examples:
      - type: about:blank
        title: Unprocessable Entity
        status: 422
        detail: 'streams[1].cp: must be positive, but is 0 (stream “H2”)'
        field: streams[1].cp

  Done:
    description: The reply to a change that has nothing to tell.
    type: object
    required: [done]
    properties:
      done: {type: boolean}
