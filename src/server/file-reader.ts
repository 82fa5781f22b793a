import type { Files } from "../host/files.js";

export class FileReader {
  constructor(readonly files: Files) {}
}
