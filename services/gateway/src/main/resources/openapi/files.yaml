tag:
  name: Files
  description: Reading stream tables, and writing tables.

paths:
  /api/v1/stream-tables:
    post:
      operationId: readStreamTable
      summary: Read a stream table from a file or pasted text
      access: signed-in
      reply: StreamFile
      parameters:
        - name: numberFormat
          in: query
          description: The file's. The user's own is not used, since a file may come from anyone
          schema: {$ref: NumberFormat}
        - {$ref: '#/components/parameters/sheet'}
      requestBody: {$ref: '#/components/requestBodies/Upload'}

  /api/v1/exports/table:
    post:
      operationId: exportTable
      summary: Save a table as CSV or a workbook
      access: signed-in
      request: TableExport
      responses:
        '200': {$ref: '#/components/responses/Spreadsheet'}

schemas:
  StreamFile:
    type: object
    required: [streams, heatUnit, utilities, notes]
    properties:
      streams: {type: array, items: {$ref: ProcessStream}}
      dtMin: {type: number, description: K}
      heatUnit: {type: string, description: 'Of the duties: `kW`, or `kJ/kg` for a table per kilogram'}
      utilities: {type: array, items: {$ref: ListedUtility}}
      notes: {type: array, items: {type: string}, description: What was left out or assumed}

  ListedUtility:
    type: object
    required: [name, kind, supply, target]
    properties:
      name: {type: string}
      kind: {$ref: StreamKind}
      supply: {type: number, description: °C}
      target: {type: number, description: °C}
      dtContribution: {type: number, description: K}
      h: {type: number, description: kW/(m² K)}

  TableExport:
    type: object
    required: [format, name, columns, rows]
    properties:
      format: {type: string, enum: [csv, xlsx]}
      name: {type: string, maxLength: 200, description: Of the file}
      columns: {type: array, items: {type: string}, maxItems: 256, description: The headings}
      rows: {type: array, items: {type: array, items: {$ref: TableCell}}, maxItems: 100000}

  TableCell:
    description: A number, a text or null. Text stays text, whatever it looks like.
    type: [number, string, 'null']
