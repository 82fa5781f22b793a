import type { FunctionInfo } from "../host/function-directory.js";
import { type Loaded, useLoad } from "./hooks.js";
import type { Option } from "./parts/form.js";

/** For names, titles, layouts and errors. Its windows are not kept up to date. */
export function useFunctions(): Loaded<FunctionInfo[]> {
  return useLoad("api/functions", { live: false });
}

export interface SignonInfo {
  id: string;
  actsFor: string[];
  /** The ID, with the participant's name if it has one. */
  label: string;
}

export function useSignons(): Loaded<SignonInfo[]> {
  const signons = useLoad<Omit<SignonInfo, "label">[]>("api/state/signons", { live: false });
  const participants = useLoad<{ id: string; name?: string }[]>("api/state/participants", { live: false });
  const names = new Map(participants.data?.map(({ id, name }) => [id, name]));
  const data = signons.data?.map(({ id, actsFor }) => ({ id, actsFor, label: `${id} ${names.get(id) ?? ""}`.trim() }));
  return { data, error: signons.error };
}

export const signonOptions = (signons: SignonInfo[] = []): Option[] => signons.map(({ id, label }) => [id, label]);
