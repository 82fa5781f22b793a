import * as z from "zod";
import { quote } from "../config/schema-parts.js";

// Two weeks. A timer overflows at under twice that.
const MOST_IDLE_MINUTES = 20_160;

const idleMinutes = { error: `must be a number above 0, and at most ${MOST_IDLE_MINUTES}` };

/** What a user may ask of a new sandbox, beside a scenario, which HTTP and the library take in different forms. */
export const SANDBOX_SETTINGS = {
  name: z
    .string()
    .regex(/^[a-z0-9-]{1,40}$/, {
      error: ({ input }) => `${quote(String(input))} is not 1 to 40 lower-case letters, digits and hyphens`,
    })
    .describe("A random one if left out"),
  now: z.string().describe("An ISO time at which its clock starts, frozen, or `real`"),
  ownPorts: z.boolean().describe("Gives it an SFTP port and an MDH port of its own"),
  idleMinutes: z
    .number(idleMinutes)
    .positive(idleMinutes)
    .max(MOST_IDLE_MINUTES, idleMinutes)
    .describe("It goes when nobody has used it for this long. 60 if left out"),
};
