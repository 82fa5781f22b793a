import { toEastern } from "../../calendar/eastern.js";
import { outputSamples } from "../../formats/samples/output-samples.js";
import type { FileInfo } from "../../host/downloads/file-info.js";
import { Host } from "../../host/host.js";
import type { StepInput, TestInput } from "../suite-schema.js";
import { NEVER_GOT_THAT_FAR, type Subject } from "./subject.js";

const MOST_WINDOWS_TRIED = 10;
/** Ends before any envelope's record count. */
const PART_OF_A_HEADER = 20;

/** The cases for a program that collects an output file. */
export async function outputCases(subject: Subject): Promise<TestInput[]> {
  const file = await lookAt(subject);
  const normalDay = readsIt(subject, "Nothing goes wrong in this case, so the program must read the file and exit 0.");
  return [
    { name: "A normal day succeeds", steps: [...subject.toOpening, ...normalDay] },
    ...samples(subject),
    ...closedWindow(subject),
    ...damagedFiles(subject, file),
    ...failedDownloads(subject),
  ];
}

/** The last steps of a case in which the file is sound. */
function readsIt(subject: Subject, because: string): StepInput[] {
  return [
    subject.run(0, because),
    wasCollected(subject, `The program exited 0, but it never collected ${subject.definition.name}.`),
  ];
}

function samples(subject: Subject): TestInput[] {
  const { definition, signon, toOpening } = subject;
  return outputSamples(definition, { owner: signon.id }).map(({ name, about }) => {
    const isEmpty = name === "empty";
    const because = isEmpty
      ? "A file with no details is a quiet day and no error, so the program must exit 0."
      : `This file is sound and has ${about}, so the program must read it and exit 0. \`ccfsim samples\` writes it out.`;
    return {
      name: isEmpty ? "An empty file succeeds" : `The sample ${name} succeeds`,
      steps: [
        ...toOpening,
        { fault: { match: { function: definition.name }, effect: { sample: name } } },
        ...readsIt(subject, because),
      ],
    };
  });
}

/** A file that stays until the next replaces it is never closed. */
function closedWindow({ definition: { name }, schedules: { timetable }, openAt, run }: Subject): TestInput[] {
  let instant = openAt;
  for (let tried = 0; tried < MOST_WINDOWS_TRIED; tried++) {
    const { opensAt, closesAt } = timetable.currentOrNext(name, instant);
    if (opensAt > instant) {
      const because = `${name} cannot be collected at this hour, so the job has not been done.`;
      return [
        { name: "A closed window fails the job", steps: [{ clock: toEastern(instant).iso }, run("nonzero", because)] },
      ];
    }
    instant = closesAt;
  }
  return [];
}

/**
 * The damage stays for every try. Were it there only once, a client that asks for the size after it opens the file
 * would be warned by a change in size, which a file that was written short never gives.
 */
function damagedFiles(subject: Subject, { name, size, recordCount, envelope }: FileInfo): TestInput[] {
  // With no envelope, nothing tells a client how long the file should be.
  if (envelope === "none") return [];
  const damage = [
    {
      what: "A cut-off file",
      // Half of an empty file can be nothing but the blanks after its header.
      effect: { cutShort: recordCount === 0 ? size - PART_OF_A_HEADER : Math.ceil(size / 2) },
      because: "The end of the file is missing. The program must check the file against its envelope.",
    },
    {
      what: "A wrong record count",
      effect: { wrongCount: recordCount + 1 },
      because: `The envelope counts ${recordCount + 1} and the file has ${recordCount}. The program must count the details and compare.`,
    },
  ];
  return damage.map(({ what, effect, because }) => ({
    name: `${what} fails the job`,
    steps: [
      ...subject.toOpening,
      { fault: { match: { function: name }, effect } },
      subject.run("nonzero", because),
      wasCollected(subject, NEVER_GOT_THAT_FAR),
    ],
  }));
}

function failedDownloads(subject: Subject): TestInput[] {
  const { name } = subject.definition;
  const broke = "The connection broke before the whole file had come, and the program exited 0 without it.";
  const failures = [
    {
      what: "A missing file",
      effect: { missing: true },
      because: `${name} was not there, and the program exited 0 without it.`,
    },
    { what: "A drop before the file", effect: { drop: "before-commit" }, because: broke },
    { what: "A drop in mid-file", effect: { drop: "after-commit" }, because: broke },
  ];
  return failures.map(({ what, effect, because }) => ({
    name: `${what} fails the job, or is tried again`,
    steps: [
      ...subject.toOpening,
      { fault: { match: { function: name }, times: 1, effect } },
      subject.run("any"),
      { ifExit: 0, ...wasCollected(subject, because) },
    ],
  }));
}

function wasCollected({ definition }: Subject, because: string): StepInput {
  return { expect: { journal: [{ function: definition.name, kind: "download", outcome: "sent" }] }, because };
}

async function lookAt({ definition, signon, openAt, hostOptions }: Subject): Promise<FileInfo> {
  const host = await Host.open(hostOptions);
  try {
    await host.clock.set({ now: toEastern(openAt).iso });
    return await host.files.stat({ door: "sftp", name: definition.name, signon: signon.id });
  } finally {
    await host.stop();
  }
}
