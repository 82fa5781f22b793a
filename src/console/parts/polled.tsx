import type { VNode } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import { HostContext } from "../hooks.js";

const POLL_MS = 1000;

/** For what sandboxes change, which this host's journal does not tell of: all that is live inside loads each second. */
export function Polled({ children }: { children: VNode }): VNode {
  const host = useContext(HostContext);
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || setTicks((count) => count + 1), POLL_MS);
    return () => clearInterval(timer);
  }, []);
  const ticking = useMemo(() => ({ ...host, revision: host.revision + ticks }), [host, ticks]);
  return <HostContext.Provider value={ticking}>{children}</HostContext.Provider>;
}
