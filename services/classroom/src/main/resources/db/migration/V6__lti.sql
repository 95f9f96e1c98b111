-- Pinchlab's own keys, as JWKs with their private parts. The last is announced, the one before it signs, and one before that is retired.
CREATE TABLE lti_key (
    id         TEXT PRIMARY KEY,
    position   INTEGER NOT NULL UNIQUE,
    jwk        TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

-- deployments and origins have one on each line. failures counts the rounds of scores in a row that it did not take.
CREATE TABLE lti_platform (
    id                TEXT PRIMARY KEY,
    name              TEXT NOT NULL,
    issuer            TEXT NOT NULL,
    client_id         TEXT NOT NULL,
    authorization_url TEXT NOT NULL,
    token_url         TEXT NOT NULL,
    token_audience    TEXT,
    key_set_url       TEXT NOT NULL,
    deployments       TEXT NOT NULL,
    origins           TEXT NOT NULL,
    tool_url          TEXT NOT NULL,
    failures          INTEGER NOT NULL DEFAULT 0,
    paused_until      BIGINT NOT NULL DEFAULT 0,
    UNIQUE (issuer, client_id)
);

-- The administrator's leave for one dynamic registration.
CREATE TABLE lti_invitation (
    token_hash TEXT PRIMARY KEY,
    origins    TEXT NOT NULL,
    tool_url   TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);

-- A row outlives its launch's token, so that no nonce is taken twice. message is JSON, and null once the launch has ended.
CREATE TABLE lti_launch (
    state      TEXT PRIMARY KEY,
    nonce      TEXT NOT NULL UNIQUE,
    message    TEXT,
    expires_at BIGINT NOT NULL
);

CREATE TABLE lti_user (
    issuer     TEXT NOT NULL,
    subject    TEXT NOT NULL,
    account_id TEXT NOT NULL REFERENCES account (id) ON DELETE CASCADE,
    PRIMARY KEY (issuer, subject),
    UNIQUE (account_id, issuer)
);

-- A course of a platform. given_id is the platform's own id for it, here and in lti_link.
CREATE TABLE lti_context (
    id            TEXT PRIMARY KEY,
    platform_id   TEXT NOT NULL REFERENCES lti_platform (id) ON DELETE CASCADE,
    deployment_id TEXT NOT NULL,
    given_id      TEXT NOT NULL,
    course_id     TEXT NOT NULL REFERENCES course (id),
    title         TEXT NOT NULL,
    members_url   TEXT,
    synced_at     BIGINT,
    UNIQUE (platform_id, deployment_id, given_id)
);

-- role is what the platform last said, which an instructor may have changed in the membership.
CREATE TABLE lti_member (
    context_id TEXT NOT NULL REFERENCES lti_context (id) ON DELETE CASCADE,
    account_id TEXT NOT NULL,
    course_id  TEXT NOT NULL,
    role       TEXT NOT NULL,
    PRIMARY KEY (account_id, context_id),
    FOREIGN KEY (account_id, course_id) REFERENCES membership (account_id, course_id) ON DELETE CASCADE
);
CREATE INDEX lti_member_by_context ON lti_member (context_id);

-- named is the assignment that the link itself names. failed_at is 0 unless its last score met a fault that may pass.
CREATE TABLE lti_link (
    id            TEXT PRIMARY KEY,
    context_id    TEXT NOT NULL REFERENCES lti_context (id) ON DELETE CASCADE,
    given_id      TEXT NOT NULL,
    title         TEXT NOT NULL,
    assignment_id TEXT NOT NULL REFERENCES assignment (id) ON DELETE CASCADE,
    line_item     TEXT,
    named         TEXT,
    failed_at     BIGINT NOT NULL DEFAULT 0,
    UNIQUE (context_id, given_id)
);

-- The outbox: a row for each learner and each link that has a line item. Whatever may change the mark raises serial and sets
-- due_at, in its own transaction. Nobody may send it before busy_until. stamp is the timestamp of the last try, and given and
-- maximum are what that held. confirmed is whether the platform is known to have it, and submitted_at is the last that it took.
CREATE TABLE lti_score (
    link_id       TEXT NOT NULL REFERENCES lti_link (id) ON DELETE CASCADE,
    account_id    TEXT NOT NULL,
    context_id    TEXT NOT NULL,
    assignment_id TEXT NOT NULL,
    state         TEXT NOT NULL DEFAULT 'pending',
    serial        BIGINT NOT NULL DEFAULT 0,
    due_at        BIGINT DEFAULT 0,
    busy_until    BIGINT NOT NULL DEFAULT 0,
    tries         INTEGER NOT NULL DEFAULT 0,
    stamp         BIGINT NOT NULL DEFAULT 0,
    given         DOUBLE PRECISION,
    maximum       DOUBLE PRECISION,
    submitted_at  BIGINT,
    confirmed     BOOLEAN NOT NULL DEFAULT FALSE,
    problem       TEXT,
    PRIMARY KEY (link_id, account_id),
    FOREIGN KEY (account_id, context_id) REFERENCES lti_member (account_id, context_id) ON DELETE CASCADE
);
CREATE INDEX lti_score_by_mark ON lti_score (assignment_id, account_id);
CREATE INDEX lti_score_by_member ON lti_score (account_id, context_id);
CREATE INDEX lti_score_in_turn ON lti_score (link_id, due_at, stamp) WHERE due_at IS NOT NULL;
