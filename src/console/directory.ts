import { createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import type { FunctionInfo } from "../host/function-directory.js";
import { type Loaded, useLoad } from "./hooks.js";
import type { Option } from "./parts/form.js";

/** For names, titles, layouts and errors. Its windows are not kept up to date. */
export function useFunctions(): Loaded<FunctionInfo[]> {
  return useLoad("api/functions", { live: false });
}

/** By participant ID and by CUSIP. */
export type Names = Record<"participants" | "securities", ReadonlyMap<string, string>>;

export const MOST_NAMES = 5000;
export const NamesContext = createContext<Names>({ participants: new Map(), securities: new Map() });

/** Loads what `NamesContext` gives out. */
export function useNames(): Names {
  const participants = useLoad<{ id: string; name: string }[]>(`api/state/participants?limit=${MOST_NAMES}`).data;
  const securities = useLoad<{ cusip: string; description: string }[]>(`api/state/securities?limit=${MOST_NAMES}`).data;
  return useMemo(
    () => ({
      participants: new Map(participants?.map(({ id, name }) => [id, name])),
      securities: new Map(securities?.map(({ cusip, description }) => [cusip, description])),
    }),
    [participants, securities],
  );
}

export interface SignonInfo {
  id: string;
  actsFor: string[];
  /** The ID, with the participant's name if it has one. */
  label: string;
}

export function useSignons(): Loaded<SignonInfo[]> {
  const signons = useLoad<Omit<SignonInfo, "label">[]>("api/state/signons", { live: false });
  const names = useContext(NamesContext).participants;
  const data = signons.data?.map(({ id, actsFor }) => ({ id, actsFor, label: `${id} ${names.get(id) ?? ""}`.trim() }));
  return { data, error: signons.error };
}

export const signonOptions = (signons: SignonInfo[] = []): Option[] => signons.map(({ id, label }) => [id, label]);
