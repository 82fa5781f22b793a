export const mailboxFillsByFile = `
  ALTER TABLE mailbox_fills RENAME TO former_fills;

  -- The output files whose records of a day have been put into a mailbox.
  CREATE TABLE mailbox_fills (
    signon TEXT NOT NULL,
    date TEXT NOT NULL,
    function TEXT NOT NULL,
    PRIMARY KEY (signon, date, function)
  ) WITHOUT ROWID;

  INSERT INTO mailbox_fills SELECT signon, date, 'RAPPFR' FROM former_fills;
  DROP TABLE former_fills;
`;
