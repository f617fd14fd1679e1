-- One text for SQLite and PostgreSQL, so it has only TEXT and BIGINT. Times are RFC 3339 in UTC,
-- and a column whose name starts with is_ is 0 or 1.

CREATE TABLE users (
    id TEXT PRIMARY KEY,
    login TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    password TEXT NOT NULL,
    is_admin BIGINT NOT NULL,
    is_disabled BIGINT NOT NULL,
    created TEXT NOT NULL
);

-- Sessions, API tokens and one-time links. Only the hash of a secret is kept.
CREATE TABLE secrets (
    hash TEXT PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL,
    user_id TEXT NOT NULL,
    name TEXT NOT NULL,
    is_admin BIGINT NOT NULL,
    created TEXT NOT NULL,
    expires TEXT NOT NULL
);
CREATE INDEX secrets_of_user ON secrets (user_id);

CREATE TABLE attempts (
    source TEXT PRIMARY KEY,
    failures BIGINT NOT NULL,
    since TEXT NOT NULL
);

CREATE TABLE uploads (
    id TEXT PRIMARY KEY,
    user_id TEXT NOT NULL REFERENCES users,
    name TEXT NOT NULL,
    content TEXT NOT NULL,
    created TEXT NOT NULL
);

-- A restore gives each study a new lineage, since its versions may then mean something else.
CREATE TABLE studies (
    id TEXT PRIMARY KEY,
    lineage TEXT NOT NULL,
    title TEXT NOT NULL,
    version BIGINT NOT NULL,
    is_archived BIGINT NOT NULL,
    created_by TEXT NOT NULL REFERENCES users,
    created TEXT NOT NULL,
    changed TEXT NOT NULL
);

CREATE TABLE members (
    study TEXT NOT NULL REFERENCES studies,
    user_id TEXT NOT NULL REFERENCES users,
    role TEXT NOT NULL,
    PRIMARY KEY (study, user_id)
);
CREATE INDEX members_by_user ON members (user_id);

-- A study is its snapshot and the changes after it.
CREATE TABLE snapshots (
    study TEXT PRIMARY KEY REFERENCES studies,
    version BIGINT NOT NULL,
    tree TEXT NOT NULL
);

CREATE TABLE changes (
    study TEXT NOT NULL REFERENCES studies,
    version BIGINT NOT NULL,
    batch TEXT NOT NULL,
    digest TEXT NOT NULL,
    user_id TEXT NOT NULL REFERENCES users,
    made TEXT NOT NULL,
    undoes BIGINT,
    edits TEXT NOT NULL,
    PRIMARY KEY (study, version)
);
CREATE UNIQUE INDEX changes_by_batch ON changes (study, batch);
CREATE INDEX changes_undone ON changes (study, undoes) WHERE undoes IS NOT NULL;

-- Which edit of which change belongs in the history of a node.
CREATE TABLE touches (
    study TEXT NOT NULL,
    node TEXT NOT NULL,
    version BIGINT NOT NULL,
    edit BIGINT NOT NULL,
    PRIMARY KEY (study, node, version, edit)
);

-- The hash is of the file, which is kept letter for letter. The tree has the ids that a diff needs.
CREATE TABLE revisions (
    study TEXT NOT NULL REFERENCES studies,
    number BIGINT NOT NULL,
    name TEXT NOT NULL,
    version BIGINT NOT NULL,
    hash TEXT NOT NULL,
    created_by TEXT NOT NULL,
    created TEXT NOT NULL,
    file TEXT NOT NULL,
    tree TEXT NOT NULL,
    PRIMARY KEY (study, number)
);

-- The name is that of the day, whatever the account is called later.
CREATE TABLE signatures (
    study TEXT NOT NULL,
    number BIGINT NOT NULL,
    step TEXT NOT NULL,
    user_id TEXT NOT NULL REFERENCES users,
    name TEXT NOT NULL,
    made TEXT NOT NULL,
    PRIMARY KEY (study, number, step),
    FOREIGN KEY (study, number) REFERENCES revisions
);

CREATE TABLE comments (
    id TEXT PRIMARY KEY,
    study TEXT NOT NULL REFERENCES studies,
    node TEXT NOT NULL,
    user_id TEXT NOT NULL REFERENCES users,
    made TEXT NOT NULL,
    text TEXT NOT NULL,
    is_resolved BIGINT NOT NULL
);
CREATE INDEX comments_of_study ON comments (study);
