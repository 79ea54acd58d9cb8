/**
 * Migration N takes a database from format N-1 to format N, and `user_version` holds the format. A released
 * migration never changes: add another, and a fixture under test/fixtures/databases.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    problem TEXT NOT NULL,
    file TEXT NOT NULL,
    author TEXT NOT NULL,
    entry TEXT,
    typecheck INTEGER NOT NULL,
    submitted_at TEXT NOT NULL,
    source TEXT NOT NULL,
    imports TEXT NOT NULL -- JSON: path -> source
  ) STRICT;

  -- Problem and author are repeated here, so that history needs no join.
  CREATE TABLE results (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    submission_id INTEGER NOT NULL REFERENCES submissions,
    problem TEXT NOT NULL,
    author TEXT NOT NULL,
    verdict TEXT NOT NULL,
    total INTEGER,
    correctness INTEGER,
    performance INTEGER,
    judged_at TEXT NOT NULL,
    problem_version TEXT,
    seed INTEGER NOT NULL,
    isolation TEXT,
    node_version TEXT NOT NULL,
    worker TEXT,
    duration_ms INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX results_by_submission ON results (submission_id);
  CREATE INDEX results_by_problem ON results (problem);
  CREATE INDEX results_by_author ON results (author);
  CREATE INDEX results_by_verdict ON results (verdict);
  CREATE INDEX results_by_date ON results (judged_at);

  -- Kept apart, so that scans of results stay quick however large a counterexample is.
  CREATE TABLE explanations (
    result_id INTEGER PRIMARY KEY REFERENCES results,
    json TEXT NOT NULL -- error, counterexample, growth, hotLine, log
  ) STRICT;

  -- A failing input too large for its test's row, deflated, and stored once however many fail on it.
  CREATE TABLE inputs (
    hash TEXT PRIMARY KEY,
    deflated BLOB NOT NULL
  ) STRICT;

  CREATE TABLE tests (
    result_id INTEGER NOT NULL REFERENCES results,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    test_group TEXT NOT NULL,
    verdict TEXT NOT NULL,
    cpu_ms REAL,
    limit_ms REAL NOT NULL,
    memory_mb REAL,
    cases INTEGER NOT NULL,
    failure TEXT, -- JSON
    input_hash TEXT REFERENCES inputs,
    PRIMARY KEY (result_id, position)
  ) STRICT, WITHOUT ROWID;

  -- The submissions that a server has taken and not finished. A row goes in the transaction that stores its result.
  CREATE TABLE pending (
    submission_id INTEGER PRIMARY KEY REFERENCES submissions,
    author TEXT NOT NULL,
    seed INTEGER NOT NULL,
    diagnose INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    attempts INTEGER NOT NULL,
    ticket TEXT NOT NULL UNIQUE,
    queued_at_ms INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX pending_by_author ON pending (author, turn);
  CREATE INDEX pending_by_turn ON pending (turn);

  -- A token itself is never stored. A revoked one stays, so that the list shows it.
  CREATE TABLE tokens (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    hash TEXT NOT NULL UNIQUE,
    author TEXT NOT NULL,
    admin INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    revoked_at TEXT
  ) STRICT;
  `,
  `
  ALTER TABLE submissions ADD COLUMN options TEXT; -- JSON: failFast, runSkipped, problemFolder, limits
  ALTER TABLE submissions ADD COLUMN assignment TEXT;
  CREATE INDEX submissions_by_problem ON submissions (problem, author);
  ALTER TABLE results ADD COLUMN style TEXT;
  -- The result that counts for its submission: the latest, except that a judge-error replaces no verdict.
  ALTER TABLE results ADD COLUMN current INTEGER NOT NULL DEFAULT 1;
  UPDATE results SET current = 0 WHERE id <> (SELECT id FROM results r WHERE r.submission_id = results.submission_id
    ORDER BY verdict = 'judge-error', id DESC LIMIT 1);
  CREATE INDEX current_by_author ON results (author, problem, total, verdict) WHERE current;
  ALTER TABLE tests ADD COLUMN more TEXT; -- JSON: points, earned, log, hidden

  ALTER TABLE tokens ADD COLUMN expires_at TEXT;
  ALTER TABLE tokens ADD COLUMN assignment TEXT; -- that of an invitation, which opens no other

  -- One person's clock in a timed assignment. It is ended once their drafts have been submitted.
  CREATE TABLE sittings (
    assignment TEXT NOT NULL,
    author TEXT NOT NULL,
    started_at TEXT NOT NULL,
    ended_at TEXT,
    PRIMARY KEY (assignment, author)
  ) STRICT;

  CREATE TABLE drafts (
    assignment TEXT NOT NULL,
    author TEXT NOT NULL,
    problem TEXT NOT NULL,
    file TEXT NOT NULL,
    source TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    PRIMARY KEY (assignment, author, problem)
  ) STRICT;

  CREATE TABLE assignment_limits (
    assignment TEXT NOT NULL,
    problem_version TEXT NOT NULL,
    seed INTEGER NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (assignment, problem_version, seed)
  ) STRICT;
  `,
];
