-- Times are microseconds since 1970, UTC. JSON is kept as text.

CREATE TABLE account (
  id            TEXT PRIMARY KEY,
  email         TEXT NOT NULL UNIQUE,
  name          TEXT NOT NULL,
  password_hash TEXT NOT NULL,
  number_format TEXT NOT NULL,
  demo          BOOLEAN NOT NULL
);

-- Only a hash of each token is kept, so a copy of the database signs nobody in.
CREATE TABLE session (
  token_hash TEXT PRIMARY KEY,
  account_id TEXT NOT NULL REFERENCES account (id),
  expires_at BIGINT NOT NULL
);
CREATE INDEX session_by_expiry ON session (expires_at);

CREATE TABLE course (
  id    TEXT PRIMARY KEY,
  title TEXT NOT NULL
);

CREATE TABLE membership (
  account_id TEXT NOT NULL REFERENCES account (id),
  course_id  TEXT NOT NULL REFERENCES course (id),
  role       TEXT NOT NULL,
  PRIMARY KEY (account_id, course_id)
);

-- Never updated: a submission can always be marked again against the text that it answered.
CREATE TABLE exercise_version (
  hash   TEXT PRIMARY KEY,
  source TEXT NOT NULL
);

CREATE TABLE exercise (
  id           TEXT PRIMARY KEY,
  course_id    TEXT NOT NULL REFERENCES course (id),
  title        TEXT NOT NULL,
  version_hash TEXT NOT NULL REFERENCES exercise_version (hash),
  position     INTEGER NOT NULL
);

-- With no fixed variant, each student's own is drawn from the secret.
CREATE TABLE assignment (
  id            TEXT PRIMARY KEY,
  course_id     TEXT NOT NULL REFERENCES course (id),
  title         TEXT NOT NULL,
  fixed_variant BIGINT,
  secret        TEXT NOT NULL,
  position      INTEGER NOT NULL
);

CREATE TABLE assignment_exercise (
  assignment_id TEXT NOT NULL REFERENCES assignment (id),
  exercise_id   TEXT NOT NULL REFERENCES exercise (id),
  PRIMARY KEY (assignment_id, exercise_id)
);

-- Practice has no assignment.
CREATE TABLE submission (
  id              TEXT PRIMARY KEY,
  account_id      TEXT NOT NULL REFERENCES account (id),
  assignment_id   TEXT REFERENCES assignment (id),
  exercise_id     TEXT NOT NULL REFERENCES exercise (id),
  version_hash    TEXT NOT NULL REFERENCES exercise_version (hash),
  variant         BIGINT NOT NULL,
  numbers         TEXT NOT NULL,
  answers         TEXT NOT NULL,
  idempotency_key TEXT,
  received_at     BIGINT NOT NULL,
  UNIQUE (account_id, idempotency_key)
);
CREATE INDEX submission_by_student ON submission (account_id, exercise_id, variant, received_at);
CREATE INDEX submission_by_assignment ON submission (assignment_id) WHERE assignment_id IS NOT NULL;

-- What was handed in and how it was marked are separate facts. The feedback is the reply as the student saw it.
CREATE TABLE grade (
  submission_id TEXT PRIMARY KEY REFERENCES submission (id),
  score         DOUBLE PRECISION NOT NULL,
  feedback      TEXT NOT NULL
);

-- A row for each part that cost an attempt.
CREATE TABLE marked_part (
  submission_id TEXT NOT NULL REFERENCES grade (submission_id),
  part_id       TEXT NOT NULL,
  verdict       TEXT NOT NULL,
  mistake_id    TEXT,
  PRIMARY KEY (submission_id, part_id)
);

-- The assignment is empty text in practice, since a key cannot hold null.
CREATE TABLE hint_use (
  account_id  TEXT NOT NULL REFERENCES account (id),
  assignment  TEXT NOT NULL,
  exercise_id TEXT NOT NULL REFERENCES exercise (id),
  variant     BIGINT NOT NULL,
  part_id     TEXT NOT NULL,
  hints       INTEGER NOT NULL,
  PRIMARY KEY (account_id, assignment, exercise_id, variant, part_id)
);
