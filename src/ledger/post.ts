import type { State } from "../store/store.js";
import type { Posting } from "../store/tables/posting-table.js";
import type { Scene } from "./scene.js";

/** DTFPART's transaction types. */
export const TYPE = {
  swing: "008",
  delivery: "026",
  deposit: "030",
  split: "031",
  stockDividend: "032",
  withdrawal: "080",
  reorganizationDistribution: "095",
  reorganizationRedemption: "097",
  redemption: "220",
} as const;

/** The account that a tender passes through, on its way to the contra CUSIP or back. */
const REORGANIZATION_ACCOUNT = "00004444";
const LARGEST_POSITION = 9_999_999_999_999;

export function positionOf(state: State, participant: string, cusip: string): number {
  return state.positions.get(participant, cusip)?.quantity ?? 0;
}

/** The only way in which a position changes. The caller has made sure that the position can bear it. */
export function post({ store, now, today }: Pick<Scene, "store" | "now" | "today">, posting: Posting): void {
  const { participant, cusip } = posting;
  store.postings.add(now, posting);
  if (posting.dropped) return;
  const { positions, securities } = store.state;
  const before = positions.get(participant, cusip);
  const quantity = (before?.quantity ?? 0) + posting.quantity;
  const { generated } = before ?? securities.get(cusip) ?? {};
  positions.put(generated ? { participant, cusip, quantity, generated } : { participant, cusip, quantity });
  const { lastActivity } = store.books;
  if (lastActivity.get(participant, cusip)?.date !== today) lastActivity.put({ participant, cusip, date: today });
}

/** Makes all the postings. If one cannot be made, it drops them all and says why. */
export function postAll(scene: Scene, postings: readonly Posting[]): string | undefined {
  const obstacle = obstacleTo(postings, scene.store.state);
  if (obstacle) dropAll(scene, postings);
  else for (const posting of postings) if (posting.quantity !== 0) post(scene, posting);
  return obstacle;
}

export function dropAll(scene: Scene, postings: readonly Posting[]): void {
  for (const posting of postings) if (posting.quantity !== 0) post(scene, { ...posting, dropped: true });
}

function obstacleTo(postings: readonly Posting[], state: State): string | undefined {
  const moved = new Map<string, number>();
  for (const { participant, cusip, quantity } of postings) {
    const held = positionOf(state, participant, cusip);
    const net = (moved.get(participant + cusip) ?? 0) + quantity;
    if (held + net < 0) return `${participant} holds ${held} of ${cusip}, and ${-net} are needed`;
    if (held + net > LARGEST_POSITION) return `the position of ${participant} in ${cusip} would outgrow 13 digits`;
    moved.set(participant + cusip, net);
  }
  return undefined;
}

export interface TenderMove extends Pick<Posting, "participant" | "quantity" | "reference" | "origin"> {
  from: string;
  to: string;
}

/** A tender, the withdrawal of one, or its return. */
export function tenderPostings({ participant, from, to, quantity, reference, origin }: TenderMove): Posting[] {
  const [type, contra] = [TYPE.delivery, REORGANIZATION_ACCOUNT];
  return [
    { participant, cusip: from, quantity: -quantity, type, reference, contra, origin },
    { participant, cusip: to, quantity, type, reference, contra, origin },
  ];
}
