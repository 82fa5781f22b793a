export const outputTables = `
  -- What a row was at an instant, kept when it first changed after that. NULL means that there was no such row.
  CREATE TABLE state_history (
    collection TEXT NOT NULL,
    key TEXT NOT NULL,
    at INTEGER NOT NULL,
    row TEXT,
    PRIMARY KEY (collection, key, at)
  ) WITHOUT ROWID;

  -- The cycles whose records have been produced. The others follow from the timetable and the history.
  CREATE TABLE cycles (
    function TEXT NOT NULL,
    date TEXT NOT NULL,
    record_length INTEGER NOT NULL,
    PRIMARY KEY (function, date)
  ) WITHOUT ROWID;

  -- Deflated runs of one owner's records, as ASCII lines. The owner is empty for the records that everyone gets.
  CREATE TABLE cycle_chunks (
    function TEXT NOT NULL,
    date TEXT NOT NULL,
    owner TEXT NOT NULL,
    sequence INTEGER NOT NULL,
    records INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (function, date, owner, sequence)
  );

  CREATE TABLE reloads (
    signon TEXT NOT NULL,
    name TEXT NOT NULL,
    function TEXT NOT NULL,
    date TEXT NOT NULL,
    opens_at INTEGER NOT NULL,
    closes_at INTEGER NOT NULL,
    PRIMARY KEY (signon, name)
  ) WITHOUT ROWID;
`;
