export const sftpTables = `
  -- The latest time that a path has shown over SFTP. An output file's version says what it held then.
  CREATE TABLE name_times (
    signon TEXT NOT NULL,
    path TEXT NOT NULL,
    at INTEGER NOT NULL,
    version TEXT NOT NULL,
    PRIMARY KEY (signon, path)
  ) WITHOUT ROWID;
  CREATE INDEX name_times_by_age ON name_times (version, at);
  INSERT INTO name_times SELECT signon, '/reply/' || function || '/' || name, at, '' FROM replies;

  -- The folders that clients have made below /reply. A reply in one has the folder's path as its function.
  CREATE TABLE reply_folders (signon TEXT NOT NULL, path TEXT NOT NULL, PRIMARY KEY (signon, path)) WITHOUT ROWID;

  -- The cycle that a signon last deleted under each name in /out.
  CREATE TABLE deleted_outputs (
    signon TEXT NOT NULL,
    name TEXT NOT NULL,
    date TEXT NOT NULL,
    PRIMARY KEY (signon, name)
  ) WITHOUT ROWID;
`;
