import type { Results } from "../checks/scorecard.js";

/** A trainee's way into their sandbox. */
export interface Place {
  /** The name of their sandbox. */
  id: string;
  name: string;
  /** Finds the place again. If the server has a token, this is the sandbox's. */
  ticket: string;
}

/** A server's class, as the HTTP door knows it. */
export interface ClassDirectory {
  /** The secret in the link, while a class is open. */
  readonly key: string | undefined;
  /** Those of the class that is open, or else of the last, in the order in which they joined. */
  readonly trainees: readonly (Place & { results: Results })[];
  /** Counts the last thing that anyone did, which otherwise takes a moment. */
  checkAll(): Promise<void>;
  open(): void;
  close(): Promise<void>;
  join(name: string): Promise<Place>;
  comeBack(ticket: string): Promise<Place>;
  remove(id: string): Promise<void>;
}

export interface BoardRow extends Results {
  id: string;
  name: string;
  /** Opens their console, while the class is open. */
  link?: string;
}

export interface Board {
  open: boolean;
  /** For trainees to join by, while the class is open. */
  link?: string;
  trainees: BoardRow[];
}
