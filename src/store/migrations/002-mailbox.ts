export const mailboxTables = `
  CREATE TABLE mailbox (
    signon TEXT NOT NULL,
    date TEXT NOT NULL,
    sequence INTEGER NOT NULL,
    kind TEXT NOT NULL,
    text TEXT NOT NULL,
    delivered INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (signon, date, sequence)
  ) WITHOUT ROWID;
`;
