export const ledgerTables = `
  -- The steps that wait for the clock. An entry whose row has changed since is passed over when its time comes.
  CREATE TABLE agenda (
    at INTEGER NOT NULL,
    rank INTEGER NOT NULL,
    collection TEXT NOT NULL,
    key TEXT NOT NULL,
    step TEXT NOT NULL,
    PRIMARY KEY (at, rank, collection, key, step)
  ) WITHOUT ROWID;

  -- Runs of postings that were made at one instant, a line each.
  CREATE TABLE postings (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, lines TEXT NOT NULL);

  -- How many records each owner has in a cycle that has been listed but not produced.
  CREATE TABLE cycle_counts (
    function TEXT NOT NULL,
    date TEXT NOT NULL,
    counts TEXT NOT NULL,
    PRIMARY KEY (function, date)
  ) WITHOUT ROWID;
`;
