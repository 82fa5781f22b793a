export const outputTables = "";
