import { InputError } from "../../../config/input-error.js";
import type { Host } from "../../../host/host.js";
import type { ReplyKey } from "../../../host/transmissions/replies.js";
import type { Entry } from "./entries.js";
import type { Folder } from "./folder.js";
import type { HeldUploads } from "./held-uploads.js";
import { IncomingFile } from "./incoming-file.js";
import { isTemporaryName } from "./paths.js";

const LONGEST_NAME = 255;

/** Where one function's files are uploaded. The host consumes a file at once, so only held ones are listed. */
export class InFolder implements Folder {
  constructor(
    private readonly host: Host,
    private readonly held: HeldUploads,
    private readonly signon: string,
    readonly functionName: string,
  ) {}

  async list(): Promise<Entry[]> {
    const prefix = this.pathOf("");
    return [...this.held.of(this.signon)]
      .filter(([path]) => path.startsWith(prefix))
      .map(([path, { bytes, ticket }]) => ({
        name: path.slice(prefix.length),
        size: bytes.size,
        at: ticket.startedAt,
      }));
  }

  /** A consumed upload still has a size, because clients check it to confirm their transfer. */
  async stat(name: string): Promise<Entry | undefined> {
    if (isTemporaryName(name)) return (await this.list()).find((entry) => entry.name === name);
    const reply = await this.host.replies.find(this.keyOf(name));
    return reply && { name, size: reply.uploadSize, at: reply.at };
  }

  async remove(name: string): Promise<boolean> {
    const file = this.held.take(this.signon, this.pathOf(name));
    await file?.abort("The client removed its temporary file.");
    return file !== undefined || (await this.stat(name)) !== undefined;
  }

  create(name: string, appends: boolean): IncomingFile {
    checkName(name);
    const { transmissions } = this.host;
    return new IncomingFile(transmissions.begin("sftp", this.functionName, this.signon, name), transmissions, appends);
  }

  /** Takes a whole file under this name: as a transmission or, if the name is temporary, to hold. */
  async receive(name: string, file: IncomingFile): Promise<void> {
    if (isTemporaryName(name)) return this.held.hold(this.signon, this.pathOf(name), file);
    await file.submit({ ...file.ticket, name, definition: this.host.catalog.named(this.functionName) });
  }

  async rename(name: string, to: InFolder, newName: string): Promise<boolean> {
    checkName(newName);
    const file = this.held.take(this.signon, this.pathOf(name));
    if (file) await to.receive(newName, file);
    // A temporary name of a kind that we do not know has been submitted already, so its reply follows the rename.
    return (
      file !== undefined ||
      (to.functionName === this.functionName && this.host.replies.rename(this.keyOf(name), newName))
    );
  }

  private pathOf(name: string): string {
    return `${this.functionName}/${name}`;
  }

  private keyOf(name: string): ReplyKey {
    return { signon: this.signon, function: this.functionName, name };
  }
}

function checkName(name: string): void {
  if (name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) {
    throw new InputError(`A file's name has at most ${LONGEST_NAME} characters, and no control characters.`);
  }
}
