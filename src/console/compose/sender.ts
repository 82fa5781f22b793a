import type { SignonInfo } from "../directory.js";
import { type Draft, OWN_NUMBER_FIELDS } from "./draft.js";

/** By the full ID or the short form that a PSW record has, or else the first. */
export function signonAmong(signons: SignonInfo[], wanted = ""): SignonInfo {
  return (signons.find(({ id }) => [id, id.slice(4), id.charAt(0) + id.slice(5)].includes(wanted)) ??
    signons[0]) as SignonInfo;
}

/** A group's signon is no participant, so it stands for the first that it acts for. */
export const participantOf = ({ id, actsFor }: SignonInfo): string => (/^\d/.test(id) ? id : (actsFor[0] ?? ""));

/** The draft as another signon's. Fields that named the old one's participant name the new one's. */
export function handedOver(draft: Draft, from: SignonInfo, to: SignonInfo): Draft {
  const records = draft.records.map((record) => {
    const named = OWN_NUMBER_FIELDS.filter((name) => record.values[name] === participantOf(from));
    const changes = Object.fromEntries(named.map((name) => [name, participantOf(to)]));
    return { ...record, values: { ...record.values, ...changes } };
  });
  return { ...draft, signon: to.id, records };
}
