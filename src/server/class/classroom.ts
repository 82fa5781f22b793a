import { randomBytes } from "node:crypto";
import { InputError, messageOf } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import type { ClassDirectory, Place } from "../../doors/class-directory.js";
import type { Site } from "../../doors/site.js";
import { sameSecret } from "../../host/signons.js";
import { newToken } from "../new-token.js";
import type { Sandbox } from "../sandboxes/sandbox.js";
import type { Sandboxes } from "../sandboxes/sandboxes.js";
import { followResults } from "./follow-results.js";
import type { KeptTrainee, Training, TrainingFile } from "./training-file.js";

interface Seat {
  sandbox: Sandbox;
  checkNow(): Promise<void>;
}

/** A server's class, with a sandbox for each trainee, and the results of whoever works on the server's own host. */
export class Classroom implements ClassDirectory {
  private training: Training = { own: { scores: [] }, trainees: [] };
  /** By trainee's ID. */
  private readonly seats = new Map<string, Seat>();
  private checkOwn = async (): Promise<void> => {};
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly main: Site,
    private readonly sandboxes: Sandboxes,
    private readonly file: TrainingFile,
  ) {}

  get key(): string | undefined {
    return this.training.key;
  }

  get trainees(): readonly KeptTrainee[] {
    return this.training.trainees;
  }

  /** Takes up what the data folder holds. */
  async resume(): Promise<void> {
    const { main } = this;
    this.training = this.file.read();
    main.exercises.scorecard.results = this.training.own;
    this.checkOwn = followResults(main, (own) => {
      this.training.own = own;
      this.keepResults();
    });
    for (const trainee of this.key === undefined ? [] : this.trainees) {
      await this.seat(trainee).catch((error: unknown) =>
        main.host.warnings.add(`The trainee ${quote(trainee.name)} has no sandbox. ${messageOf(error)}`),
      );
    }
  }

  async checkAll(): Promise<void> {
    await Promise.all([this.checkOwn(), ...[...this.seats.values()].map((seat) => seat.checkNow())]);
  }

  open(): void {
    if (this.key !== undefined) throw new InputError("A class is open already. Close it first.", "conflict");
    this.change({ key: newToken(), trainees: [] });
  }

  /** The results stay until another class is opened. */
  close(): Promise<void> {
    return this.inTurn(async () => {
      this.refuseIfClosed();
      await this.checkAll();
      this.change({ key: undefined });
      await Promise.all([...this.seats.keys()].map((id) => this.unseat(id, "its class was closed")));
    });
  }

  join(name: string): Promise<Place> {
    return this.inTurn(async () => {
      this.refuseIfClosed();
      if (this.trainees.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
        const advice = "If that is you, ask your trainer for the link to your console. If not, add an initial.";
        throw new InputError(`Somebody has joined as ${quote(name)}. ${advice}`, "conflict");
      }
      const trainee: KeptTrainee = { name, id: sandboxName(name), ticket: newToken(), results: { scores: [] } };
      await this.seat(trainee);
      try {
        this.change({ trainees: [...this.trainees, trainee] });
      } catch (error) {
        await this.unseat(trainee.id, "its trainee could not be stored");
        throw error;
      }
      return placeOf(trainee);
    });
  }

  /** A trainee whose sandbox has been deleted gets a new one. */
  comeBack(ticket: string): Promise<Place> {
    return this.inTurn(async () => {
      this.refuseIfClosed();
      const trainee = this.trainees.find((each) => sameSecret(ticket, each.ticket));
      if (!trainee) throw new InputError("Nobody in this class has that ticket. Join with a name.", "not-found");
      if (!this.seats.has(trainee.id)) await this.seat(trainee);
      return placeOf(trainee);
    });
  }

  remove(id: string): Promise<void> {
    return this.inTurn(async () => {
      const trainees = this.trainees.filter((trainee) => trainee.id !== id);
      if (trainees.length === this.trainees.length) {
        throw new InputError(`No trainee has the ID ${quote(id)}.`, "not-found");
      }
      this.change({ trainees });
      await this.unseat(id, "its trainee was removed from the class");
    });
  }

  private async seat(trainee: KeptTrainee): Promise<void> {
    const { id, ticket } = trainee;
    const sandbox = await this.sandboxes.create({ name: id, idleMinutes: Number.POSITIVE_INFINITY }, ticket);
    sandbox.host.events.once("stop", () => this.seats.delete(id));
    await sandbox.exercises
      .resume(trainee.results)
      .catch((error: unknown) => sandbox.host.log.warn(`A trainee's exercise was not loaded. ${messageOf(error)}`));
    const checkNow = followResults(sandbox, (results) => {
      trainee.results = results;
      this.keepResults();
    });
    if (!sandbox.gone) this.seats.set(id, { sandbox, checkNow });
  }

  private async unseat(id: string, cause: string): Promise<void> {
    await this.seats.get(id)?.sandbox.end(cause);
  }

  private refuseIfClosed(): void {
    if (this.key === undefined) throw new InputError("No class is open.", "conflict");
  }

  /** If it cannot be stored, nothing changes. */
  private change(changes: Partial<Training>): void {
    const training = { ...this.training, ...changes };
    this.file.write(training);
    this.training = training;
  }

  /** Results that the disk refuses stay in memory, and go with the next write. */
  private keepResults(): void {
    try {
      this.file.write(this.training);
    } catch (error) {
      this.main.host.log.error({ err: error }, "could not store the exercises' results");
    }
  }

  /** Making a sandbox takes a moment, in which the name must not be taken nor the class closed. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }
}

const placeOf = ({ id, name, ticket }: KeptTrainee): Place => ({ id, name, ticket });

/** Trainees share the signons' passwords, so the random part is what keeps one out of another's SFTP. */
function sandboxName(name: string): string {
  const [word = "trainee"] = /[a-z]{1,12}/.exec(name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()) ?? [];
  return `${word}-${randomBytes(4).toString("hex")}`;
}
