import type { ComponentChildren, VNode } from "preact";
import type { Loaded } from "../hooks.js";

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Problem({ error }: { error: Error | undefined }): VNode | null {
  if (!error) return null;
  return (
    <p class="notice bad" role="alert">
      {error.message}
    </p>
  );
}

/** Shows data once it is there, and until then that it is loading or why it failed. */
export function Await<Data>({ loaded, children }: { loaded: Loaded<Data>; children(data: Data): VNode }): VNode {
  if (loaded.error) return <Problem error={loaded.error} />;
  if (loaded.data !== undefined) return children(loaded.data);
  return <Loading />;
}

export function Loading(): VNode {
  return (
    <p class="empty loading" role="status">
      Loading…
    </p>
  );
}
