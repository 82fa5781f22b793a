import type { VNode } from "preact";
import type { FunctionInfo } from "../../host/function-directory.js";
import { moment } from "../format.js";
import { useLoad } from "../hooks.js";

export function ClosedNotice({ name }: { name: string }): VNode | null {
  const { data, stale } = useLoad<FunctionInfo>(`api/functions/${name}`);
  if (!data || data.open || stale) return null;
  return (
    <p class="notice warn">
      {name} is closed now. It opens on {moment(data.opensAt, "")}.
    </p>
  );
}
