export const sftpTables = "";
