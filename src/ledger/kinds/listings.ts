import type { IdUser } from "../../store/collections/directories.js";
import type { IpoAccount } from "../../store/collections/trades.js";
import type { EventKind } from "../event-kind.js";
import { checkOpen } from "./checks.js";

/* Rows that a file lists on certain days. Nothing happens to them, so they can be changed at any time. */

export const ipoAccount: EventKind<IpoAccount> = {
  steps: () => [],
  *check({ from, to }, scene) {
    yield* checkOpen("from", from, scene);
    yield* checkOpen("to", to, scene);
    if (to && to < from) yield ["to", `${to} is before from, ${from}`];
  },
  closes: (row) => row.to,
};

export const idUser: EventKind<IdUser> = {
  steps: () => [],
  *check({ changed }, { schedules }) {
    if (!schedules.timetable.runsOn("IDMSTR", changed)) yield ["changed", `no IDMSTR is cut on ${changed}`];
  },
  closes: (row) => row.changed,
};
