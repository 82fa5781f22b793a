import { cusipCheckDigit } from "../../records/cusip.js";
import type { Security } from "../../store/collections/securities.js";
import type { Store } from "../../store/store.js";

/*
 * An invented CUSIP is 999, the number of a slot, a letter for its role, and the number of the issue in that slot. A
 * slot gets a new issue whenever its last one ends. Issuer numbers from 990 up are set aside for private use.
 */

const PREFIX = "999";
const ROLES = { bond: "B", mortgage: "M", share: "S", trust: "U", target: "T", contra: "X" } as const;
// CUSIPs leave out I and O.
const DIGITS = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ";

export type Role = keyof typeof ROLES;
/** Of slots in a role, and of issues in a slot. */
export const MOST_NUMBERS = DIGITS.length ** 2;

function twoDigits(number: number): string {
  return DIGITS.charAt(Math.floor(number / DIGITS.length) % DIGITS.length) + DIGITS.charAt(number % DIGITS.length);
}

export function issuerOf(role: Role, slot: number): string {
  return PREFIX + twoDigits(slot) + ROLES[role];
}

export function cusipOf(issuer: string, issue: number): string {
  const base = issuer + twoDigits(issue);
  return base + cusipCheckDigit(base);
}

export function roleOf(cusip: string): Role {
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role] === cusip.charAt(5)) ?? "share";
}

export function inventedSecurities({ state }: Store): Security[] {
  return [...state.securities.search(PREFIX, ["generated", true])];
}
