export const hostTables = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

  -- The rows of every collection, as JSON in the scenario's shape.
  CREATE TABLE state (
    collection TEXT NOT NULL,
    key TEXT NOT NULL,
    row TEXT NOT NULL,
    PRIMARY KEY (collection, key)
  ) WITHOUT ROWID;

  CREATE TABLE transmission_ids (
    date TEXT NOT NULL,
    signon TEXT NOT NULL,
    function TEXT NOT NULL,
    id INTEGER NOT NULL,
    PRIMARY KEY (date, signon, function, id)
  ) WITHOUT ROWID;

  CREATE TABLE blobs (id INTEGER PRIMARY KEY, holders INTEGER NOT NULL);
  CREATE TABLE blob_chunks (
    blob INTEGER NOT NULL,
    sequence INTEGER NOT NULL,
    deflated INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (blob, sequence)
  );

  CREATE TABLE replies (
    signon TEXT NOT NULL,
    function TEXT NOT NULL,
    name TEXT NOT NULL,
    at INTEGER NOT NULL,
    size INTEGER NOT NULL,
    upload_size INTEGER NOT NULL,
    blob INTEGER NOT NULL,
    PRIMARY KEY (signon, function, name)
  ) WITHOUT ROWID;

  -- IDs are never used again, even after a reset, so that a reader waiting on "after" misses nothing.
  CREATE TABLE journal (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    door TEXT NOT NULL,
    kind TEXT NOT NULL,
    signon TEXT,
    function TEXT,
    outcome TEXT NOT NULL,
    bytes_before INTEGER NOT NULL,
    bytes_after INTEGER NOT NULL,
    -- Each of these two is a blob's ID or, for a few bytes, the bytes themselves.
    request INTEGER,
    reply INTEGER,
    errors_blob INTEGER,
    entry TEXT NOT NULL
  );
`;
