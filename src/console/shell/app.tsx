import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Enter } from "../class/enter.js";
import { JoinPage } from "../class/join-page.js";
import { TraineeStrip } from "../class/trainee.js";
import { NamesContext, useNames } from "../directory.js";
import { ExercisePanel } from "../exercises/exercise-panel.js";
import { ClockContext, HostContext } from "../hooks.js";
import { DropTarget } from "../inspector/drop-target.js";
import { Empty } from "../parts/states.js";
import { type Route, useRoute } from "../route.js";
import { Header } from "./header.js";
import { type HostStatus, HostWatch } from "./host-watch.js";
import { TokenForm } from "./token-form.js";
import { VIEWS } from "./views.js";

export function App(): VNode {
  const route = useRoute();
  // These come before any token, so they must not watch the host.
  if (route.view === "join") return <JoinPage key={route.query.key} classKey={route.query.key ?? ""} />;
  if (route.view === "enter") return <Enter ticket={route.query.ticket} />;
  return <Console route={route} />;
}

function Console({ route }: { route: Route }): VNode {
  const [status, setStatus] = useState<HostStatus>({ link: "connecting", epoch: 0, revision: 0 });
  const watch = useMemo(() => new HostWatch(setStatus), []);
  useEffect(() => void watch.poll(), [watch]);
  const { link, clock, epoch, revision } = status;
  const host = useMemo(() => ({ epoch, revision, refresh: watch.refresh }), [epoch, revision, watch]);
  // The same element each time, so that a tick of the clock does not draw the whole view again.
  const view = useMemo(() => <View route={route} />, [route]);

  function body(): VNode {
    if (link === "locked") return <TokenForm retry={watch.refresh} />;
    if (link === "gone") return <Gone cause={status.cause} />;
    if (!clock) {
      return (
        <main>
          <Empty title="Connecting…" />
        </main>
      );
    }
    return (
      <ClockContext.Provider value={clock}>
        <TraineeStrip />
        <Workspace>{view}</Workspace>
      </ClockContext.Provider>
    );
  }

  return (
    <HostContext.Provider value={host}>
      <Header view={route.view} clock={link === "up" ? clock : undefined} />
      {link === "down" && (
        <div class="offline" role="alert">
          <strong>The host is not answering.</strong> This page will reconnect when it is back.
        </div>
      )}
      {body()}
    </HostContext.Provider>
  );
}

function Gone({ cause }: { cause: string | undefined }): VNode {
  return (
    <main>
      <div class="card padded stack narrow">
        <h1>This sandbox is not there</h1>
        <p>{cause}</p>
        <p class="muted">If your class is still open, follow its link again.</p>
      </div>
    </main>
  );
}

function Workspace({ children }: { children: VNode }): VNode {
  return (
    <NamesContext.Provider value={useNames()}>
      <div class="workspace">
        <ExercisePanel />
        <DropTarget>{children}</DropTarget>
      </div>
    </NamesContext.Provider>
  );
}

function View({ route }: { route: Route }): VNode {
  const main = useRef<HTMLElement>(null);
  const view = VIEWS.find(({ path }) => path === route.view);
  const opened = useRef(false);
  useEffect(() => {
    document.title = `${view?.title ?? "Not found"} · ccfsim`;
    // As after loading a page, the keyboard starts again at the top of what is new.
    if (opened.current) main.current?.focus({ preventScroll: true });
    opened.current = true;
    scrollTo(0, 0);
  }, [view]);
  return (
    <main ref={main} tabIndex={-1}>
      {view ? <view.Page route={route} /> : <Empty title="There is no such page">Choose one from the bar above.</Empty>}
    </main>
  );
}
