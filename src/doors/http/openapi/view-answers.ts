import * as z from "zod";
import { INPUT_KINDS } from "../../../host/views/event-forms.js";
import { STEP_STATUSES } from "../../../host/views/story-steps.js";

const text = z.string();
const whole = z.int();
const time = text.describe("ISO time with the Eastern offset");

const FileLink = z.object({ function: text, date: text.describe("The day on which the file was cut") });

const ShownPosting = z.object({
  at: time,
  participant: text,
  cusip: text,
  quantity: whole.describe("Negative for a debit"),
  type: text.describe("DTFPART's transaction type"),
  reference: text,
  contra: text.optional(),
  origin: z.enum(["file", "mdh"]).optional(),
  amount: text.optional(),
  adjustment: z.boolean().optional(),
  dropped: z.boolean().optional().describe("It could not be made, and moved nothing"),
  file: FileLink.optional(),
});

const StoryStep = z.object({
  kind: z.enum(["step"]),
  at: time,
  collection: text,
  key: text,
  step: text,
  status: z.enum(STEP_STATUSES),
  text,
  allDay: z.boolean().optional().describe("Only the date of `at` counts"),
  memo: z.boolean().optional(),
  generated: z.boolean().optional(),
  files: z.array(FileLink),
});
const Story = z.object({
  cusip: text,
  keptFrom: text.describe("The oldest day whose postings and files are kept"),
  total: whole,
  items: z.array(
    z.union([
      StoryStep,
      ShownPosting.extend({ kind: z.enum(["posting"]) }),
      z.object({ kind: z.enum(["more"]), at: time, count: whole.describe("The day's postings that are not listed") }),
    ]),
  ),
});

const Statement = z.object({
  participant: text,
  date: text,
  dates: z.array(text).describe("The days that have a statement"),
  from: time,
  until: time,
  closed: z.boolean().describe("If not, the closing balances are the present ones"),
  openingFile: FileLink.optional(),
  closingFile: FileLink.optional(),
  holdingCount: whole,
  holdings: z
    .array(z.object({ cusip: text, opening: whole, credits: whole, debits: whole, closing: whole }))
    .describe("The first 500, beginning with those that moved"),
  postingCount: whole,
  postings: z.array(ShownPosting.extend({ balance: whole })),
});

const EventForm = z.object({
  collection: text,
  key: z.array(text),
  files: z.array(text),
  fields: z.array(
    z.object({
      name: text,
      kind: z.enum(INPUT_KINDS),
      about: text.optional(),
      required: z.boolean(),
      default: text.optional(),
      choices: z.array(text).optional(),
      count: whole.optional().describe("For a list, how many values it takes"),
    }),
  ),
});

const codes = z.array(z.object({ code: text, text }));
const FaultCodes = z.object({ cf2err: codes, recordError: codes, mdhReason: codes });

export const VIEW_ANSWERS = { EventForm, FaultCodes, FileLink, Statement, Story };
