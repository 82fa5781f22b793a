import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { storageKey } from "../api.js";
import { useSignons } from "../directory.js";
import { useExercise } from "../exercises/exercise.js";
import { useLoad } from "../hooks.js";
import { href } from "../route.js";
import { Explained } from "../terms/explained.js";

const FOLDED_KEY = storageKey("startFolded");

export function StartHere(): VNode {
  const doors = useLoad<{ sftp: number; mdh?: number; userSuffix: string }>("api/doors", { live: false }).data;
  const [first] = useSignons().data ?? [];
  const signon = useExercise().data?.signon ?? first?.id;
  const [open] = useState(() => localStorage.getItem(FOLDED_KEY) === null);
  function remember(isOpen: boolean): void {
    if (isOpen) localStorage.removeItem(FOLDED_KEY);
    else localStorage.setItem(FOLDED_KEY, "yes");
  }
  return (
    <details class="card padded start-here" open={open} onToggle={({ currentTarget }) => remember(currentTarget.open)}>
      <summary>Start here</summary>
      <div>
        <p>
          New to DTC? Work through the <a href={href("exercises")}>exercises</a>, or{" "}
          <a href={href("compose")}>compose a tender</a> and watch the <a href={href("journal")}>journal</a>.{" "}
          <a href={href("events")}>Events</a> make things happen at DTC, and <a href={href("terms")}>Terms</a> explains
          its words.
        </p>
        {doors && (
          <p>
            <Explained>{`A program connects to SFTP on port ${doors.sftp}${doors.mdh ? `, or to MDH on port ${doors.mdh}` : ""}.`}</Explained>{" "}
            {signon && (
              <>
                Log on with the signon's password, and look in <code>/out</code>:
                <code class="command">{`sftp -P ${doors.sftp} ${signon}${doors.userSuffix}@${location.hostname}`}</code>
              </>
            )}
          </p>
        )}
      </div>
    </details>
  );
}
