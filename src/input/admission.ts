import { type EasternTime, type Instant, toEastern } from "../calendar/eastern.js";
import type { Schedules } from "../calendar/load-schedules.js";
import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import type { PasswordRecord } from "../formats/transmissions/read-password.js";
import { Refusal } from "../formats/transmissions/refusal.js";
import { mayUse, type Signon } from "../store/collections/signons.js";
import type { Store } from "../store/store.js";

/* The checks on a whole transmission that its PSW record settles, in the order in which they run. */

export interface Attempt {
  definition: FunctionDefinition;
  catalog: Catalog;
  /** The signon that logged in, where the door has a login. */
  loggedIn: string | undefined;
  startedAt: Instant;
  started: EasternTime;
}

export interface HostState {
  store: Store;
  schedules: Schedules;
}

export function checkPasswordForm(psw: PasswordRecord): Refusal | undefined {
  if (psw.signon === undefined) return psw.refuse("240", "signon");
  return psw.transmissionId === undefined ? psw.refuse("240", "transmissionId") : undefined;
}

export function checkSignon(psw: PasswordRecord, { loggedIn }: Attempt, store: Store): Signon | Refusal {
  const signon = store.state.signons.get(psw.signon ?? "");
  if (!signon) return psw.refuse("103", "signon");
  if (loggedIn !== undefined && loggedIn !== signon.id)
    return psw.refuse("224", "signon", `the login was as ${loggedIn}`);
  return signon.password === psw.password ? signon : psw.refuse("105", "password");
}

export function checkActivity(psw: PasswordRecord, { catalog, definition }: Attempt): Refusal | undefined {
  if (catalog.find(psw.activity)?.direction !== "input") return psw.refuse("107", "activity");
  return psw.activity === definition.name
    ? undefined
    : psw.refuse("334", "activity", `it was sent to ${definition.name}`);
}

export function checkAccess(
  psw: PasswordRecord,
  signon: Signon,
  { definition: { name }, startedAt, started }: Attempt,
  { store, schedules: { timetable, calendar } }: HostState,
): Refusal | undefined {
  if (!mayUse(signon, name)) return psw.refuse("108", "activity");
  const status = timetable.inputStatus(name, startedAt, started.date);
  if (status === "closed-day" || status === "not-yet-open") {
    const holiday = status === "closed-day" ? calendar.holidayOn(started.date)?.name : undefined;
    const opening = toEastern(timetable.currentOrNext(name, startedAt).opensAt).iso;
    return Refusal.at("109", `${holiday ? `it is ${holiday}, and ` : ""}${name} next opens at ${opening}`, 1);
  }
  const key = { date: started.date, signon: signon.id, function: name, id: psw.transmissionId ?? 0 };
  return store.transmissionIds.isUsed(key) ? psw.refuse("111", "transmissionId") : undefined;
}
