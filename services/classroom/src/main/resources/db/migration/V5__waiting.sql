-- A submission that came while nothing could mark it. Once marked, it moves to submission under the same id.
-- role, hints and attempt_limit are as they were when it came. One that cannot be marked stays here, with the cause in refusal.
CREATE TABLE waiting (
    id              TEXT PRIMARY KEY,
    account_id      TEXT NOT NULL REFERENCES account (id),
    assignment_id   TEXT NOT NULL REFERENCES assignment (id),
    exercise_id     TEXT NOT NULL REFERENCES exercise (id),
    role            TEXT NOT NULL,
    answers         TEXT NOT NULL,
    idempotency_key TEXT,
    received_at     BIGINT NOT NULL,
    hints           TEXT NOT NULL,
    attempt_limit   INTEGER,
    refusal         TEXT,
    UNIQUE (account_id, idempotency_key)
);
CREATE INDEX waiting_in_turn ON waiting (received_at, id);
CREATE INDEX waiting_by_task ON waiting (assignment_id, exercise_id, account_id);
