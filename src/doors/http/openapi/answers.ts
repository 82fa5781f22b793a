import * as z from "zod";
import { HOLIDAY_CLASSES } from "../../../calendar/calendar.js";
import { TAPES } from "../../../formats/output-files/output-form.js";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { FIELD_TYPES, FILLS, SIGN_PLACES } from "../../../records/layout.js";
import { ENVELOPES } from "../../../store/collections/signons.js";
import { DOORS, ENTRY_KINDS, OUTCOMES } from "../../../store/journal-entry.js";
import { CLASS_ANSWERS } from "./class-answers.js";
import { VIEW_ANSWERS } from "./view-answers.js";

const text = z.string();
const whole = z.int();
const time = text.describe("ISO time with the Eastern offset");
const direction = z.enum(["input", "output"]);

const Problem = z.object({
  type: text,
  title: text,
  status: whole,
  detail: text.describe("The cause, in words"),
  problems: z
    .array(z.object({ file: text.optional(), line: whole.optional(), path: text.optional(), message: text }))
    .optional(),
  opensAt: time.optional().describe("When a closed file next opens"),
  kept: z.array(text).optional().describe("The dates that can be reloaded"),
});

const Health = z.object({
  status: z.enum(["ok"]),
  version: text,
  now: time,
  generation: whole.describe("Goes up with each reset, restore and new scenario"),
});

const sftpPort = whole.describe("The SFTP port");
const mdhPort = whole.optional().describe("A sandbox has an MDH port only with `ownPorts`");
const userSuffix = text.describe("Follows the signon in an SFTP user name");
const Doors = z.object({
  sftp: sftpPort,
  mdh: mdhPort,
  userSuffix,
  hostKeys: z.array(z.object({ fingerprint: text, publicKey: text })),
});
const Sandbox = z.object({
  name: text,
  url: text.describe("Every other route, and the console, is under it"),
  token: text.optional().describe("Opens this sandbox alone. There is one if the server has one"),
  ports: z.object({ sftp: sftpPort, mdh: mdhPort }),
  userSuffix,
  idleMinutes: z.number().nullable().describe("Null if it never expires"),
});

const Warnings = z.object({ warnings: z.array(text) });

const ClockReading = z.object({ now: time, rate: z.number().describe("0 is frozen, and 60 is a minute a second") });
const WorkDone = z.object({
  at: time,
  function: text.describe("An output function, or an event's collection"),
  date: text,
  event: z.object({ key: text, step: text, dropped: z.boolean(), summary: text }).optional(),
});
const ClockAdvance = ClockReading.extend({ ran: z.array(WorkDone) });
const Snapshot = z.object({ id: whole, now: time });

const Window = z.object({
  date: text.describe("The day that the window belongs to"),
  cutAt: time.optional(),
  opensAt: time,
  closesAt: time.describe("When it closes, or a newer file replaces it"),
});
const CalendarDay = z.object({
  date: text,
  weekday: text,
  holiday: z.object({ name: text, class: z.enum(HOLIDAY_CLASSES) }).nullable(),
  businessDay: z.boolean(),
  nextBusinessDay: text,
  cutoffs: z.array(z.object({ name: text, at: time })),
  functions: z.array(z.object({ name: text, direction, title: text, windows: z.array(Window) })),
});

const Field = z.object({
  name: text,
  position: whole.describe("Counted from 1"),
  length: whole,
  type: z.enum(FIELD_TYPES),
  about: text.optional(),
  decimals: whole,
  signed: z.boolean().optional(),
  sign: z.enum(SIGN_PLACES).optional(),
  packed: z.boolean().optional(),
  point: z.boolean().optional().describe("The decimal point is printed"),
  format: text.optional().describe("The picture of a date or a time"),
  fill: z.enum(FILLS),
  country: text.optional(),
  default: text.optional(),
  codes: z.record(text, text).optional(),
  onlyWhen: text.optional().describe("What the record must hold for the field to be there"),
});
const Layout = z.object({ name: text, about: text.optional(), fields: z.array(Field) });
const ErrorCode = z.object({ fieldCode: text, errorCode: text, text: text.optional(), fix: text.optional() });
const FunctionInfo = z.object({
  name: text,
  direction,
  title: text,
  about: text.optional(),
  mdhName: text.optional(),
  recordLength: whole,
  open: z.boolean(),
  opensAt: time.describe("Of the window that is open, or else of the next one"),
  closesAt: time,
  layouts: z.array(Layout),
  errors: z.array(
    ErrorCode.extend({
      code: text,
      text,
      field: text.optional(),
      faultOnly: text.optional().describe("Why only a fault can raise it"),
    }),
  ),
});

const JournalError = ErrorCode.extend({
  record: whole.describe("Counted from 1; in a file, the PSW is record 1"),
  field: text,
  position: whole,
  length: whole,
  value: text,
  text,
});
const JournalEntry = z.object({
  id: whole,
  at: time,
  door: z.enum(DOORS),
  kind: z.enum(ENTRY_KINDS),
  signon: text.nullable(),
  function: text.nullable(),
  outcome: z.enum(OUTCOMES),
  summary: text,
  code: text.optional().describe("The CCFSUM response code, the CF2ERR code or the MDH reason"),
  name: text.optional().describe("The file's name"),
  warnings: z.array(text),
  errors: z.array(JournalError).describe("The first 1000"),
  errorCount: whole,
  effects: z.array(z.object({ record: whole, text, id: text.optional() })),
  details: z.record(text, z.union([text, z.number(), z.boolean()])).describe("Facts that differ by kind"),
  bytes: z.object({ request: whole.optional(), reply: whole.optional() }).describe("The sizes of its raw bytes"),
});
const JournalPage = z.object({ entries: z.array(JournalEntry) });

const fieldValue = z.union([text, z.number(), z.null()]);
const plainValue = z.union([...fieldValue.options, z.object({ raw: text })]);
const RecordValues = z
  .record(text, z.union([...plainValue.options, z.array(z.record(text, plainValue))]))
  .describe("By field name. An amount with decimals is text, and a repeating group is a list");

const DecodedAnswer = z.object({
  summary: z.record(text, fieldValue).optional().describe("The CCFSUM's fields, unless the file was refused"),
  refusal: z.record(text, fieldValue).optional().describe("The CF2ERR's fields, if the file was refused"),
  rejects: z.array(z.object({ text, layout: text, fields: RecordValues, errors: z.array(ErrorCode) })),
  entry: JournalEntry,
  bytes: text.optional().describe("With `withBytes`, the reply in base64"),
});
const Verdict = JournalEntry.pick({
  outcome: true,
  summary: true,
  warnings: true,
  errors: true,
  errorCount: true,
}).extend({
  function: text,
  code: text.describe("The CCFSUM response code, or the CF2ERR code"),
});
const Preview = z.object({
  transmissionId: whole,
  records: z.array(z.object({ text, problems: z.array(z.object({ field: text, text })) })),
});

const FileInfo = z.object({
  name: text.describe("The function's name, or SPECx for a reload"),
  function: text,
  signon: text,
  date: text.describe("The day on which the file was cut"),
  creationDate: text.describe("The date of its data"),
  opensAt: time,
  closesAt: time,
  recordCount: whole,
  size: whole,
  envelope: z.enum(ENVELOPES),
  encoding: z.enum(ENCODINGS),
  framing: z.enum(FRAMINGS),
  tape: z.enum(TAPES).optional(),
});
const FileList = z.object({
  files: z.array(FileInfo),
  kept: z.record(text, z.array(text)).describe("By function, the dates that can be reloaded"),
});
const DecodedFile = FileInfo.extend({ records: z.array(z.object({ layout: text, fields: RecordValues })) });
const CycleRecords = z.object({
  function: text,
  date: text,
  total: whole.describe("How many records match"),
  records: z.array(z.object({ for: text.optional().describe("Whose it is"), layout: text, fields: RecordValues })),
});
const Reload = z.object({ function: text, date: text, as: text, signon: text, closesAt: time });

const MailboxMessage = z.object({
  date: text,
  sequence: whole,
  kind: z
    .enum(["error", "record"])
    .describe("The message of a failed MMU transaction, or a record of an output file such as RAPPFR"),
  delivered: z.boolean(),
  text: text.describe("A record is without the 20 bytes that MDLS puts in front of it"),
  errors: z.array(ErrorCode),
});

const fileFacts = z.object({
  function: text.nullable(),
  encoding: z.enum(ENCODINGS),
  framing: text.optional(),
  warnings: z.array(text),
  problem: text.optional().describe("Why the file could not be read to its end"),
  total: whole.describe("How many records it has"),
});
const Inspection = fileFacts.extend({
  id: text,
  fromRows: z.boolean().describe("The file was CSV or JSON"),
  firstReject: whole.optional(),
  summary: text.optional(),
});
const InspectedRecord = z.object({
  number: whole,
  layout: text.nullable(),
  text,
  hex: text,
  values: RecordValues,
  errors: z.array(JournalError),
  counterpart: whole.optional().describe("The number of the same record in the reply, or in the request"),
});
const RecordPage = fileFacts.extend({
  errors: z.array(JournalError).describe("Those that belong to none of the records"),
  rejected: whole,
  previousReject: whole.optional(),
  nextReject: whole.optional(),
  layouts: z.array(Layout),
  records: z.array(InspectedRecord),
});

const ExerciseInfo = z.object({ id: text, title: text, summary: text });
const ExerciseProgress = z
  .object({
    title: text,
    briefing: text,
    signon: text,
    function: text.optional().describe("The input function that it is about"),
    solved: z.boolean(),
    lost: text.optional().describe("Why it can no longer be won"),
    taught: text.optional().describe("Given once it is solved"),
    goals: z.array(z.object({ text, met: z.boolean() })),
    hints: z.array(text),
    id: text.describe("Its ID, or its title if it is not in the list"),
    hintsUsed: whole,
  })
  .nullable();

const share = { met: whole, possible: whole, percent: z.number().describe("Rounded down to one decimal") };
const CoverageShare = z.object({ ...share, notMet: z.array(text) });
const FunctionCoverage = z.object({
  function: text,
  direction,
  ...share,
  layouts: CoverageShare,
  codes: CoverageShare,
  errors: CoverageShare.optional(),
  cf2errs: CoverageShare.optional(),
  ccfsumCodes: CoverageShare.optional(),
  faults: CoverageShare,
});
const CoverageReport = z.object({ ...share, functions: z.array(FunctionCoverage) });

/** What routes answer with, by the names that generated clients give their types. */
export const ANSWERS = {
  CalendarDay,
  ...CLASS_ANSWERS,
  ClockAdvance,
  ClockReading,
  CoverageReport,
  CoverageShare,
  CycleRecords,
  DecodedAnswer,
  DecodedFile,
  Doors,
  ErrorCode,
  ExerciseInfo,
  ExerciseProgress,
  Field,
  FileInfo,
  FileList,
  FunctionCoverage,
  FunctionInfo,
  Health,
  InspectedRecord,
  Inspection,
  JournalEntry,
  JournalError,
  JournalPage,
  Layout,
  MailboxMessage,
  Preview,
  Problem,
  RecordPage,
  RecordValues,
  Reload,
  Sandbox,
  Snapshot,
  Verdict,
  ...VIEW_ANSWERS,
  Warnings,
  Window,
  WorkDone,
};
