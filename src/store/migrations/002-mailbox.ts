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

  -- The mailboxes that have been given their day's output records.
  CREATE TABLE mailbox_fills (
    signon TEXT NOT NULL,
    date TEXT NOT NULL,
    PRIMARY KEY (signon, date)
  ) WITHOUT ROWID;

  -- The last 06 of each input function that has not been ended.
  CREATE TABLE mdh_recovery (
    signon TEXT NOT NULL,
    user_number TEXT NOT NULL,
    block TEXT NOT NULL,
    PRIMARY KEY (signon, user_number)
  ) WITHOUT ROWID;
`;
