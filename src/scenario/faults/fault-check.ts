import { addDuration } from "../../calendar/eastern.js";
import { type Catalog, MAILBOX_FUNCTION } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { InputError, type Path } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { mayUse, type Signon } from "../../store/collections/signons.js";
import type { Door } from "../../store/journal-entry.js";
import { type CheckedFault, type EffectName, effectNameOf, faultSchema } from "./fault-schema.js";

export const MOST_FAULTS = 1000;

export type SignonRights = Pick<Signon, "id" | "functions">;

export interface FaultProblem {
  /** From the fault's own top. */
  path: Path;
  message: string;
}

/** A kind of traffic: where it comes in, and what a fault can do to it. */
interface Traffic {
  what: string;
  doors: Door[];
  effects: EffectName[];
  /** The MDH blocks that answer it. */
  blocks?: string[];
  functions(catalog: Catalog): string[];
}

const UPLOADS: Traffic = {
  what: "an input function",
  doors: ["sftp", "http"],
  effects: ["cf2err", "recordError", "delayMs", "drop"],
  functions: (catalog) => catalog.inDirection("input").map(({ name }) => name),
};
const DOWNLOADS: Traffic = {
  what: "an output file",
  doors: ["sftp", "http"],
  effects: ["late", "missing", "cutShort", "wrongCount", "delayMs", "drop", "sample"],
  functions: (catalog) => catalog.inDirection("output").map(({ name }) => name),
};
const MDH_INPUT: Traffic = {
  what: "an MDH input function",
  doors: ["mdh"],
  effects: ["recordError", "mdhReason", "systemError", "splitWrites", "delayMs", "drop"],
  blocks: ["04", "06", "91"],
  functions: (catalog) => catalog.functions.flatMap(({ mdhName }) => mdhName ?? []),
};
const MAILBOX: Traffic = {
  what: "the MDH mailbox",
  doors: ["mdh"],
  effects: ["mdhReason", "systemError", "splitWrites", "delayMs", "drop"],
  blocks: ["04", "08", "91"],
  functions: () => [MAILBOX_FUNCTION],
};
const TRAFFIC = [UPLOADS, DOWNLOADS, MDH_INPUT, MAILBOX];

/** These come only after the host has found that the signon may use the function. */
const NEED_THE_RIGHT: EffectName[] = ["recordError", "late", "missing", "cutShort", "wrongCount", "sample"];

/** A fault as a user gave it. Throws its mistakes. Any signon will do. */
export function readFault(input: unknown, catalog: Catalog): CheckedFault {
  const document = SourceDocument.fromValue("fault", input);
  const fault = document.readAll(faultSchema, "The fault");
  for (const { path, message } of faultProblems(fault, catalog)) document.report(path, message);
  document.throwProblems("The fault");
  return fault;
}

/** A scenario's valid faults. The mistakes of the others are reported to the document. */
export function readFaults(
  document: SourceDocument,
  given: unknown[],
  catalog: Catalog,
  signons?: readonly SignonRights[],
): CheckedFault[] {
  if (given.length > MOST_FAULTS) document.report(["faults"], `a host holds at most ${MOST_FAULTS} faults`);
  return given.flatMap((written, i) => {
    const fault = document.read(faultSchema, written, ["faults", i]);
    const problems = fault ? faultProblems(fault, catalog, signons) : [];
    for (const { path, message } of problems) document.report(["faults", i, ...path], message);
    return fault ?? [];
  });
}

/** Why a fault that `faultSchema` has read could never fire. It needs no host. */
export function faultProblems(
  fault: CheckedFault,
  catalog: Catalog,
  signons?: readonly SignonRights[],
): FaultProblem[] {
  const { match, effect } = fault;
  const codesOf = (errors: readonly { code: string }[]): string[] => [...new Set(errors.map(({ code }) => code))];
  const signonIds = signons?.map(({ id }) => id);
  const unknown = [
    ...unknownName(["match", "function"], match.function, catalog.signonFunctions),
    ...unknownName(["match", "signon"], match.signon, signonIds),
    ...unknownName(["effect", "cf2err"], effect.cf2err, codesOf(catalog.transmissionErrors)),
    ...unknownName(["effect", "recordError"], effect.recordError, codesOf(catalog.allErrors)),
  ];
  if (unknown.length > 0) return unknown;
  const problem = misplaced(fault, catalog) ?? unreachedDetail(fault, catalog) ?? withoutTheRight(fault, signons);
  return problem ? [problem] : [];
}

/** The effects that can fire for a function, under its own name or its name over MDH. */
export function effectsFor({ name, mdhName }: FunctionDefinition, catalog: Catalog): EffectName[] {
  const traffic = [name, mdhName ?? name].flatMap((each) => trafficOf(each, catalog));
  return [...new Set(traffic.flatMap(({ effects }) => effects))];
}

function unknownName(path: Path, name: string | undefined, known: string[] | undefined): FaultProblem[] {
  if (name === undefined || known === undefined || known.includes(name)) return [];
  return [{ path, message: `there is no ${name}${didYouMean(name, known)}` }];
}

function trafficOf(name: string | undefined, catalog: Catalog): Traffic[] {
  return TRAFFIC.filter((traffic) => name === undefined || traffic.functions(catalog).includes(name));
}

/** The function, the door and the effect must meet in one kind of traffic. */
function misplaced({ match, effect }: CheckedFault, catalog: Catalog): FaultProblem | undefined {
  const name = effectNameOf(effect);
  const ofFunction = trafficOf(match.function, catalog);
  const atDoor = ofFunction.filter(({ doors }) => match.door === undefined || doors.includes(match.door));
  const advice = otherName(match.function, catalog);
  if (atDoor.length === 0) {
    const doors = [...new Set(ofFunction.flatMap((traffic) => traffic.doors))].join(" or ");
    const message = `${match.function ?? "traffic"} comes by ${doors}, never by ${match.door}${advice}`;
    return { path: ["match", "door"], message };
  }
  if (atDoor.some(({ effects }) => effects.includes(name))) return undefined;
  const place = match.function ? `for ${match.function}, which is ${atDoor[0]?.what}` : `at the ${match.door} door`;
  const fitting = [...new Set(atDoor.flatMap(({ effects }) => effects))].join(", ");
  return { path: ["effect", name], message: `never fires ${place}. The effects that fit are ${fitting}${advice}` };
}

function otherName(name: string | undefined, catalog: Catalog): string {
  if (name === undefined) return "";
  const [overMdh, asFile] = [catalog.find(name)?.mdhName, catalog.findByMdhName(name)?.name];
  if (overMdh) return `. Over MDH, ${name} is named ${overMdh}`;
  return asFile ? `. As a file, ${name} is named ${asFile}` : "";
}

function unreachedDetail({ match, effect }: CheckedFault, catalog: Catalog): FaultProblem | undefined {
  const traffic = trafficOf(match.function, catalog);
  const blocks = traffic.flatMap((kind) => kind.blocks ?? []);
  if (match.function && effect.mdhReason && !blocks.includes(effect.mdhReason.block)) {
    const message = `${match.function} is answered by ${blocks.join(", ")}, never by ${effect.mdhReason.block}`;
    return { path: ["effect", "mdhReason", "block"], message };
  }
  if (effect.systemError?.afterBlocks !== undefined && !traffic.includes(MAILBOX)) {
    return { path: ["effect", "systemError", "afterBlocks"], message: `goes only with ${MAILBOX_FUNCTION}` };
  }
  if (match.record === 1 && !(traffic.includes(MDH_INPUT) && (match.door ?? "mdh") === "mdh")) {
    return { path: ["match", "record"], message: "record 1 of a file is its PSW; the first detail is record 2" };
  }
  if (effect.late !== undefined && !takesTime(effect.late)) {
    return { path: ["effect", "late"], message: "must be an ISO duration that is longer than zero, such as PT2H" };
  }
  return undefined;
}

function takesTime(duration: string): boolean {
  try {
    return addDuration(0, duration) > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function withoutTheRight(
  { match, effect }: CheckedFault,
  signons: readonly SignonRights[] = [],
): FaultProblem | undefined {
  const signon = signons.find(({ id }) => id === match.signon);
  if (!signon || !match.function || !NEED_THE_RIGHT.includes(effectNameOf(effect))) return undefined;
  if (mayUse(signon as Signon, match.function)) return undefined;
  return {
    path: ["match", "signon"],
    message: `${signon.id} may not use ${match.function}, so it never gets this far`,
  };
}
