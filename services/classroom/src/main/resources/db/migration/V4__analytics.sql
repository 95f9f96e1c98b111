-- A task is one student's work on one exercise of an assignment. This lists those whose tally is behind. A row is written
-- in the transaction that makes it so. claim changes whenever counting that has begun must be thrown away.
CREATE TABLE uncounted (
    assignment_id TEXT NOT NULL,
    exercise_id   TEXT NOT NULL,
    account_id    TEXT NOT NULL,
    claim         TEXT NOT NULL,
    afresh        BOOLEAN NOT NULL,
    arrivals      BIGINT NOT NULL,
    since         BIGINT NOT NULL,
    PRIMARY KEY (assignment_id, exercise_id, account_id)
);
CREATE INDEX uncounted_in_turn ON uncounted (afresh, since);

INSERT INTO uncounted
SELECT DISTINCT assignment_id, exercise_id, account_id, '', TRUE, 0, 0 FROM submission WHERE assignment_id IS NOT NULL;

-- The tallies follow from the submissions, and can always be made again. Only present students have them.
-- attempt and mend are those of the last submission counted. parts and strays are JSON.
CREATE TABLE tally (
    assignment_id TEXT NOT NULL,
    exercise_id   TEXT NOT NULL,
    account_id    TEXT NOT NULL,
    course_id     TEXT NOT NULL,
    attempt       INTEGER NOT NULL,
    mend          INTEGER NOT NULL,
    best          DOUBLE PRECISION NOT NULL,
    best_attempt  INTEGER NOT NULL,
    last_at       BIGINT NOT NULL,
    answered      INTEGER NOT NULL,
    first_credit  DOUBLE PRECISION NOT NULL,
    parts         TEXT NOT NULL,
    strays        TEXT,
    PRIMARY KEY (assignment_id, exercise_id, account_id)
);
CREATE INDEX tally_by_student
    ON tally (course_id, account_id, assignment_id, exercise_id, attempt, best, best_attempt, last_at, answered, first_credit);

-- mistake is mistake_id, with the exercise's id after an author's. named counts the submissions that name it, and
-- submissions those in which it is a root.
CREATE TABLE tallied_mistake (
    assignment_id TEXT NOT NULL,
    exercise_id   TEXT NOT NULL,
    account_id    TEXT NOT NULL,
    mistake       TEXT NOT NULL,
    mistake_id    TEXT NOT NULL,
    course_id     TEXT NOT NULL,
    concept       TEXT NOT NULL,
    named         INTEGER NOT NULL,
    submissions   INTEGER NOT NULL,
    times         INTEGER NOT NULL,
    first_at      BIGINT NOT NULL,
    put_right_at  BIGINT,
    open_parts    TEXT NOT NULL,
    submission_id TEXT NOT NULL,
    part_id       TEXT NOT NULL,
    PRIMARY KEY (assignment_id, exercise_id, account_id, mistake),
    FOREIGN KEY (assignment_id, exercise_id, account_id) REFERENCES tally ON DELETE CASCADE
);
CREATE INDEX tallied_by_mistake
    ON tallied_mistake (course_id, mistake, account_id, assignment_id, exercise_id, named, submissions, first_at, put_right_at);
CREATE INDEX tallied_by_concept
    ON tallied_mistake (course_id, concept, account_id, assignment_id, exercise_id, submissions, put_right_at);

-- hour is its start on the course's clock. flawless counts the submissions with no wrong answer.
CREATE TABLE tallied_hour (
    assignment_id TEXT NOT NULL,
    exercise_id   TEXT NOT NULL,
    account_id    TEXT NOT NULL,
    hour          BIGINT NOT NULL,
    course_id     TEXT NOT NULL,
    submissions   INTEGER NOT NULL,
    flawless      INTEGER NOT NULL,
    PRIMARY KEY (assignment_id, exercise_id, account_id, hour),
    FOREIGN KEY (assignment_id, exercise_id, account_id) REFERENCES tally ON DELETE CASCADE
);
CREATE INDEX tallied_by_hour ON tallied_hour (course_id, hour, assignment_id, exercise_id, submissions, flawless);

-- A version that only names one more mistake, and the regrade that brings it in without changing a mark.
ALTER TABLE publication ADD COLUMN labels_only BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE regrade ADD COLUMN labels_only BOOLEAN NOT NULL DEFAULT FALSE;

ALTER TABLE account ADD COLUMN simulated BOOLEAN NOT NULL DEFAULT FALSE;
-- True from when the demo is made until its simulated class has done its work.
ALTER TABLE course ADD COLUMN awaits_simulation BOOLEAN NOT NULL DEFAULT FALSE;
