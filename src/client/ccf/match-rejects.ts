import type { DecodedReject } from "../../formats/transmissions/decode-reply.js";
import type { UploadRecord } from "../../formats/transmissions/upload.js";
import { trimBlanks } from "../../records/layout.js";

export interface Match {
  /** Absent if no record that was sent is like the reject. */
  record?: number;
  /** An earlier record with the same contents, which the reject could be just as well. */
  twin?: number;
}

/**
 * A reply does not number its rejects, but it keeps their order and their text. Of records that are alike, the later
 * one is taken, since it met the state that the earlier left. That needs the reply's end, so `whole` must say if it is there.
 */
export function matchRejects(
  rejects: readonly DecodedReject[],
  sent: Iterable<UploadRecord>,
  length: number,
  whole: boolean,
): Match[] {
  // The host writes its mark over the first column.
  const keyOf = ({ text }: { text: string }): string => trimBlanks(text.slice(1, length));
  const numbers = new Map(rejects.map((reject) => [keyOf(reject), [] as number[]]));
  for (const record of sent) numbers.get(keyOf(record))?.push(record.number);
  const candidates = rejects.map((reject) => numbers.get(keyOf(reject)) ?? []);

  const earliest = inOrder(candidates, 1);
  const latest = whole ? inOrder(candidates.toReversed(), -1).reverse() : earliest;
  return latest.map((record, i) => ({ record, twin: earliest[i] === record ? undefined : earliest[i] }));
}

/** From each list, the nearest number beyond the one taken from the list before. */
function inOrder(candidates: readonly number[][], direction: 1 | -1): (number | undefined)[] {
  const passed = new Map<number[], number>();
  let last = -direction * Number.POSITIVE_INFINITY;
  return candidates.map((numbers) => {
    for (let i = passed.get(numbers) ?? 0; i < numbers.length; i++) {
      const number = numbers[direction > 0 ? i : numbers.length - 1 - i] as number;
      if ((number - last) * direction <= 0) continue;
      passed.set(numbers, i + 1);
      last = number;
      return number;
    }
    return undefined;
  });
}
