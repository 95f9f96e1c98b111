-- Accounts. One that has been invited, and has no password yet, has an empty hash.

ALTER TABLE account ADD COLUMN rank TEXT NOT NULL DEFAULT 'member';
ALTER TABLE account ADD COLUMN self_registered BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE account SET rank = 'teacher' WHERE id IN (SELECT account_id FROM membership WHERE role = 'instructor');

-- A link with no account sets up the administrator.
CREATE TABLE link (
    token_hash TEXT PRIMARY KEY,
    account_id TEXT REFERENCES account (id),
    expires_at BIGINT NOT NULL
);
CREATE INDEX link_by_account ON link (account_id);

CREATE TABLE api_token (
    id         TEXT PRIMARY KEY,
    token_hash TEXT NOT NULL UNIQUE,
    account_id TEXT NOT NULL REFERENCES account (id),
    name       TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

-- Courses.

ALTER TABLE course ADD COLUMN time_zone TEXT NOT NULL DEFAULT 'UTC';
ALTER TABLE course ADD COLUMN join_code TEXT;
CREATE UNIQUE INDEX course_by_join_code ON course (join_code);

ALTER TABLE membership ADD COLUMN student_number TEXT;
ALTER TABLE membership ADD COLUMN lms_id TEXT;
ALTER TABLE membership ADD COLUMN login TEXT;
ALTER TABLE membership ADD COLUMN section TEXT;
CREATE INDEX membership_by_course ON membership (course_id);

-- An entry outlives its assignment, its exercise and its actor, so those are not foreign keys.
CREATE TABLE audit (
    course_id     TEXT NOT NULL REFERENCES course (id),
    id            BIGINT NOT NULL,
    at            BIGINT NOT NULL,
    actor_id      TEXT NOT NULL,
    student_id    TEXT REFERENCES account (id),
    assignment_id TEXT,
    exercise_id   TEXT,
    text          TEXT NOT NULL,
    comment       TEXT NOT NULL,
    PRIMARY KEY (course_id, id)
);

-- Exercises. version is 0 until the first is published, and version_hash is then that of the empty text.

ALTER TABLE exercise ADD COLUMN name TEXT NOT NULL DEFAULT '';
ALTER TABLE exercise ADD COLUMN version INTEGER NOT NULL DEFAULT 0;
ALTER TABLE exercise ADD COLUMN draft TEXT;
ALTER TABLE exercise ADD COLUMN serial INTEGER NOT NULL DEFAULT 0;
ALTER TABLE exercise ADD COLUMN practice BOOLEAN NOT NULL DEFAULT TRUE;
UPDATE exercise SET name = id;
CREATE UNIQUE INDEX exercise_by_name ON exercise (course_id, name);

-- A version with no author came with Pinchlab.
CREATE TABLE publication (
    exercise_id  TEXT NOT NULL REFERENCES exercise (id),
    number       INTEGER NOT NULL,
    version_hash TEXT NOT NULL REFERENCES exercise_version (hash),
    author_id    TEXT,
    note         TEXT NOT NULL,
    published_at BIGINT,
    PRIMARY KEY (exercise_id, number)
);

INSERT INTO publication (exercise_id, number, version_hash, note)
SELECT exercise_id, ROW_NUMBER() OVER (PARTITION BY exercise_id ORDER BY MIN(received_at)), submission.version_hash, ''
FROM submission JOIN exercise ON exercise.id = exercise_id
WHERE submission.version_hash <> exercise.version_hash
GROUP BY exercise_id, submission.version_hash;

UPDATE exercise SET version = 1 + (SELECT COUNT(*) FROM publication WHERE exercise_id = exercise.id);
INSERT INTO publication (exercise_id, number, version_hash, note) SELECT id, version, version_hash, '' FROM exercise;

-- The name holds a hash of the content, so a published version's figure cannot change.
CREATE TABLE figure (
    name      TEXT NOT NULL,
    course_id TEXT NOT NULL REFERENCES course (id),
    content   BYTEA NOT NULL,
    PRIMARY KEY (name, course_id)
);

-- Assignments.

ALTER TABLE assignment ADD COLUMN opens_at BIGINT;
ALTER TABLE assignment ADD COLUMN due_at BIGINT;
ALTER TABLE assignment ADD COLUMN late_until BIGINT;
ALTER TABLE assignment ADD COLUMN late_credit DOUBLE PRECISION;
ALTER TABLE assignment ADD COLUMN attempt_limit INTEGER;
ALTER TABLE assignment ADD COLUMN counts TEXT NOT NULL DEFAULT 'best';
ALTER TABLE assignment ADD COLUMN hint_cost DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE assignment ADD COLUMN feedback TEXT NOT NULL DEFAULT 'full';
ALTER TABLE assignment ADD COLUMN solutions TEXT NOT NULL DEFAULT 'full-marks';
ALTER TABLE assignment ADD COLUMN closes_practice TEXT NOT NULL DEFAULT 'none';
ALTER TABLE assignment ADD COLUMN closes_lab BOOLEAN NOT NULL DEFAULT FALSE;

ALTER TABLE assignment_exercise ADD COLUMN points DOUBLE PRECISION NOT NULL DEFAULT 10;
ALTER TABLE assignment_exercise ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
ALTER TABLE assignment_exercise ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
UPDATE assignment_exercise SET
    position = (SELECT position FROM exercise WHERE id = exercise_id),
    version = (SELECT version FROM exercise WHERE id = exercise_id);

CREATE TABLE extension (
    assignment_id  TEXT NOT NULL REFERENCES assignment (id),
    account_id     TEXT NOT NULL REFERENCES account (id),
    due_at         BIGINT,
    extra_attempts INTEGER NOT NULL,
    comment        TEXT NOT NULL,
    PRIMARY KEY (assignment_id, account_id)
);

-- What a student was last shown of an assigned exercise, so that a correction cannot change their numbers.
-- drawn_hash is the version that draws those numbers by itself, if one does.
CREATE TABLE handout (
    assignment_id    TEXT NOT NULL REFERENCES assignment (id),
    exercise_id      TEXT NOT NULL REFERENCES exercise (id),
    account_id       TEXT NOT NULL REFERENCES account (id),
    numbers          TEXT NOT NULL,
    shown_hash       TEXT NOT NULL REFERENCES exercise_version (hash),
    drawn_hash       TEXT,
    varying_only     BOOLEAN NOT NULL DEFAULT FALSE,
    solution_seen_at BIGINT,
    PRIMARY KEY (assignment_id, exercise_id, account_id)
);

INSERT INTO handout (assignment_id, exercise_id, account_id, numbers, shown_hash, drawn_hash)
SELECT assignment_id, exercise_id, account_id, MIN(numbers), exercise.version_hash, exercise.version_hash
FROM submission JOIN exercise ON exercise.id = exercise_id AND exercise.version_hash = submission.version_hash
WHERE assignment_id IS NOT NULL
  AND account_id IN (SELECT account_id FROM membership WHERE course_id = exercise.course_id AND role = 'student')
GROUP BY assignment_id, exercise_id, account_id, exercise.version_hash;

-- Marks. No student's mark is stored: it follows from these rows and the assignment's rules.

-- attempt is null in practice and where nothing could be read. A submission that only mends unreadable answers repeats it.
ALTER TABLE submission ADD COLUMN attempt INTEGER;
ALTER TABLE submission ADD COLUMN mend INTEGER NOT NULL DEFAULT 0;
-- The parts that could not be read at the time, with spaces between.
ALTER TABLE submission ADD COLUMN unreadable TEXT NOT NULL DEFAULT '';
ALTER TABLE submission ADD COLUMN hints TEXT NOT NULL DEFAULT '{"byPart":{}}';
ALTER TABLE submission ADD COLUMN feedback_level TEXT NOT NULL DEFAULT 'full';

-- marked_by is a version's hash. marked_on holds the givens, where a regrade has made them differ from the submission's.
ALTER TABLE grade ADD COLUMN marked_by TEXT NOT NULL DEFAULT '';
ALTER TABLE grade ADD COLUMN marked_on TEXT;
ALTER TABLE grade ADD COLUMN readable BOOLEAN NOT NULL DEFAULT TRUE;
ALTER TABLE grade ADD COLUMN hinted TEXT;
UPDATE grade SET
    marked_by = (SELECT version_hash FROM submission WHERE id = submission_id),
    readable = EXISTS (SELECT 1 FROM marked_part WHERE marked_part.submission_id = grade.submission_id);

UPDATE submission SET attempt = numbered.attempt
FROM (
    SELECT id, ROW_NUMBER() OVER (PARTITION BY assignment_id, exercise_id, account_id ORDER BY received_at) AS attempt
    FROM submission JOIN grade ON submission_id = id
    WHERE assignment_id IS NOT NULL AND readable
) AS numbered
WHERE numbered.id = submission.id;

DROP INDEX submission_by_assignment;
CREATE INDEX submission_by_assignment ON submission (assignment_id, exercise_id, account_id, attempt, mend)
    WHERE assignment_id IS NOT NULL;

CREATE TABLE mark_override (
    assignment_id TEXT NOT NULL REFERENCES assignment (id),
    exercise_id   TEXT NOT NULL REFERENCES exercise (id),
    account_id    TEXT NOT NULL REFERENCES account (id),
    score         DOUBLE PRECISION NOT NULL,
    comment       TEXT NOT NULL,
    PRIMARY KEY (assignment_id, exercise_id, account_id)
);

CREATE TABLE regrade (
    id            TEXT PRIMARY KEY,
    assignment_id TEXT NOT NULL REFERENCES assignment (id),
    exercise_id   TEXT NOT NULL REFERENCES exercise (id),
    from_version  INTEGER NOT NULL,
    to_version    INTEGER NOT NULL,
    givens        TEXT NOT NULL,
    state         TEXT NOT NULL,
    started_at    BIGINT NOT NULL,
    applied_at    BIGINT,
    comment       TEXT
);

-- A regrade's progress, its preview and, once applied, the history. A score is null where nothing could be read.
CREATE TABLE remark (
    regrade_id      TEXT NOT NULL REFERENCES regrade (id),
    submission_id   TEXT NOT NULL REFERENCES submission (id),
    applied         BOOLEAN NOT NULL,
    before_score    DOUBLE PRECISION,
    before_hinted   TEXT,
    before_feedback TEXT,
    after_score     DOUBLE PRECISION,
    after_hinted    TEXT,
    failure         TEXT,
    PRIMARY KEY (regrade_id, submission_id)
);
CREATE INDEX remark_by_submission ON remark (submission_id);
