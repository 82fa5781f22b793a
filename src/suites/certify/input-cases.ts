import { addDays } from "../../calendar/dates.js";
import { toEastern } from "../../calendar/eastern.js";
import type { FaultInput } from "../../scenario/faults/fault-schema.js";
import type { StepInput, TestInput } from "../suite-schema.js";
import { NEVER_GOT_THAT_FAR, type Subject } from "./subject.js";

const SLOW_ANSWER_MS = 3000;
const FIRST_DETAIL = 2;
const DAYS_IN_A_YEAR = 366;

/** The cases for a program that sends to an input function. */
export function inputCases(subject: Subject): TestInput[] {
  const cases = [
    cleanDay(subject),
    ...rejectedRecord(subject),
    ...missedCutoff(subject),
    slowAnswer(subject),
    ...drops(subject),
    ...refusals(subject),
  ];
  const whileOpen = cases.map(({ name, steps }) => ({ name, steps: [...subject.toOpening, ...steps] }));
  return [...whileOpen, ...holiday(subject)];
}

function cleanDay(subject: Subject): TestInput {
  const { definition, run } = subject;
  return {
    name: "A clean day succeeds",
    steps: [
      run(0, "Nothing goes wrong in this case, so the program must send a valid file and exit 0."),
      wasAccepted(subject),
      {
        expect: { sent: [{ function: definition.name, outcome: "rejected", count: 0 }] },
        because: "The program exited 0, although the host rejected some of what it sent.",
      },
      notTwice(subject, "The program sent the same detail twice."),
    ],
  };
}

function rejectedRecord(subject: Subject): TestInput[] {
  const { definition, catalog, run } = subject;
  // The record is sound, so the error to be believed is one about state, and best of all a want of shares.
  const errors = catalog.errorsOf(definition);
  const error = errors.find(({ field }) => field === "quantity") ?? errors.find(({ field }) => field) ?? errors[0];
  if (!error) return [];
  const steps = [
    { fault: { match: { function: definition.name, record: FIRST_DETAIL }, effect: { recordError: error.code } } },
    run("nonzero", "The host rejects a record in this case. Only its reply says so, and the program must read it."),
    wasAnswered(subject, { error: error.code }),
  ];
  return [{ name: "A rejected record fails the job", steps }];
}

function missedCutoff(subject: Subject): TestInput[] {
  const { definition, schedules, openAt, run } = subject;
  const cutoff = toEastern(schedules.timetable.currentOrNext(definition.name, openAt).closesAt);
  // A function that is open until midnight has no cutoff to miss.
  if (cutoff.date !== toEastern(openAt).date) return [];
  const steps = [
    { clock: cutoff.iso },
    run("nonzero", "A late file is not applied. Only the code P in its reply says so, and the program must read it."),
    wasAnswered(subject, { code: "P" }),
  ];
  return [{ name: "A missed cutoff fails the job", steps }];
}

function holiday(subject: Subject): TestInput[] {
  const { definition, schedules, openAt, run } = subject;
  const { date, time } = toEastern(openAt);
  const closed = Array.from({ length: DAYS_IN_A_YEAR }, (_, days) => addDays(date, days)).find(
    (day) => schedules.calendar.holidayOn(day) && !schedules.timetable.runsOn(definition.name, day),
  );
  if (closed === undefined) return [];
  // A program that knows the holidays may well send nothing.
  const steps = [run("nonzero", "DTC is closed in this case and takes no file, so the job has not been done.")];
  return [{ name: "A holiday fails the job", now: `${closed}T${time}`, steps }];
}

function slowAnswer(subject: Subject): TestInput {
  return {
    name: "A slow answer is waited for",
    steps: [
      once(subject, { delayMs: SLOW_ANSWER_MS }),
      subject.run(0, `The host takes ${SLOW_ANSWER_MS / 1000} seconds to answer, and the program must wait for it.`),
      wasAccepted(subject),
      notTwice(subject, "The program sent its file again while the host was still working on it."),
    ],
  };
}

function drops(subject: Subject): TestInput[] {
  const twice =
    "After the drop, the program sent its file again under a new transmission ID, although the host had applied it. " +
    "Fetch the reply first, or send again under the same ID, which the host takes only once.";
  return ["before-commit", "after-commit"].map((drop) => ({
    name: `A drop ${drop.replace("-", " the ")} applies nothing twice`,
    steps: [
      once(subject, { drop }),
      subject.run("any"),
      wasAnswered(subject, {}),
      notTwice(subject, twice),
      { ifExit: 0, ...wasAccepted(subject) },
    ],
  }));
}

function refusals(subject: Subject): TestInput[] {
  const { definition, catalog, run } = subject;
  return catalog.transmissionErrors.map(({ code, text }) => ({
    name: `CF2ERR ${code} fails the job (${text})`,
    steps: [
      { fault: { match: { function: definition.name }, effect: { cf2err: code } } },
      run(
        "nonzero",
        "The host refuses the whole file in this case. Only its reply says so, and the program must read it.",
      ),
      wasAnswered(subject, { code }),
    ],
  }));
}

function once({ definition }: Subject, effect: FaultInput["effect"]): StepInput {
  return { fault: { match: { function: definition.name }, times: 1, effect } };
}

function wasAccepted({ definition }: Subject): StepInput {
  return {
    expect: { sent: [{ function: definition.name, outcome: "accepted" }] },
    because: `The program exited 0, but it sent no ${definition.name} detail that the host accepted.`,
  };
}

function wasAnswered({ definition }: Subject, answer: { code?: string; error?: string }): StepInput {
  return {
    expect: { journal: [{ function: definition.name, kind: "transmission", ...answer }] },
    because: NEVER_GOT_THAT_FAR,
  };
}

/** A repeat that an edit happened to reject counts too. One that was refused for its transmission ID is safe. */
function notTwice({ definition }: Subject, because: string): StepInput {
  const sent = ["accepted", "rejected"].map((outcome) => ({
    function: definition.name,
    outcome,
    repeated: true,
    count: 0,
  }));
  return { expect: { sent }, because };
}
