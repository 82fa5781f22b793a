import { createContext } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import type { ClockReading } from "../host/control/clock-control.js";
import { get } from "./api.js";

export const HostContext = createContext({ epoch: 0, revision: 0, refresh: async (): Promise<void> => {} });
export const ClockContext = createContext<ClockReading>({ now: "", rate: 0 });

export interface Loaded<Data> {
  data?: Data;
  error?: Error;
  /** The data is that of the path before, and is kept so that paging does not flicker. */
  stale?: boolean;
}

/** Loads a path, and again whenever the host changes. What is not `live` is loaded again only after a reset. */
export function useLoad<Data>(path: string | undefined, { live = true } = {}): Loaded<Data> {
  const { epoch, revision } = useContext(HostContext);
  const [loaded, setLoaded] = useState<Loaded<Data> & { path?: string }>({});
  const turns = useRef({ asked: 0, shown: 0, awaited: "", outdated: false }).current;
  useEffect(() => {
    if (path === undefined) return;
    // One request for a path at a time, or a fast clock would pile up those that are slow to answer.
    turns.outdated = turns.awaited === path;
    if (!turns.outdated) void load(path);
  }, [path, live ? revision : epoch]);
  async function load(wanted: string): Promise<void> {
    const turn = ++turns.asked;
    turns.awaited = wanted;
    turns.outdated = false;
    const result = await get<Data>(wanted).then(
      (data) => ({ data }),
      (error: Error) => ({ error }),
    );
    // An answer is shown unless a later one has been, so that quick paging cannot starve the page.
    if (turn < turns.shown) return;
    turns.shown = turn;
    setLoaded({ ...result, path: wanted });
    if (turn < turns.asked) return;
    turns.awaited = "";
    if (turns.outdated) await load(wanted);
  }
  if (path === undefined) return {};
  return loaded.path === path ? loaded : { data: loaded.data, stale: true };
}

export interface Action {
  busy: boolean;
  error?: Error;
  /** Does the work unless some is under way, and then brings the page up to date. */
  run(work: () => Promise<unknown>): Promise<void>;
}

export function useAction(): Action {
  const { refresh } = useContext(HostContext);
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  const working = useRef(false);
  async function run(work: () => Promise<unknown>): Promise<void> {
    if (working.current) return;
    working.current = true;
    setState({ busy: true });
    const error = await work().then(
      () => undefined,
      (failure: Error) => failure,
    );
    await refresh();
    working.current = false;
    setState({ busy: false, error });
  }
  return { ...state, run };
}
