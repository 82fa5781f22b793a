import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { withQuery } from "../api.js";
import { printable, shortDate } from "../format.js";
import { useLoad } from "../hooks.js";
import { ErrorList } from "../inspector/error-list.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty } from "../parts/states.js";
import { Explained } from "../terms/explained.js";

const PAGE = 25;

interface Message {
  date: string;
  sequence: number;
  kind: "error" | "record";
  delivered: boolean;
  text: string;
  errors: { fieldCode: string; errorCode: string; text?: string; fix?: string }[];
}

export function Mailbox({ signon }: { signon: string }): VNode {
  const loaded = useLoad<Message[]>(withQuery("api/mailbox", { signon }));
  const [offset, setOffset] = useState(0);
  const [onlyErrors, setOnlyErrors] = useState(false);
  const messages = (loaded.data ?? []).filter(({ errors }) => !onlyErrors || errors.length > 0).toReversed();
  const shown = messages.slice(offset, offset + PAGE);
  return (
    <section class="card" aria-label="Mailbox">
      <div class="card-head">
        <h2>
          <Explained>Messages for MDLS</Explained>{" "}
          <span class="muted">Newest first. Reading them here does not mark them delivered</span>
        </h2>
        <div class="row inline">
          <label>
            <input
              type="checkbox"
              onChange={({ currentTarget }) => {
                setOnlyErrors(currentTarget.checked);
                setOffset(0);
              }}
            />
            Errors only
          </label>
        </div>
      </div>
      <Await loaded={loaded}>
        {() =>
          messages.length === 0 ? (
            <Empty title="No messages">A failed MMU transaction leaves its errors here, and RAPPFR its records.</Empty>
          ) : (
            <ol class="messages">
              {shown.map(({ date, sequence, kind, delivered, text, errors }) => (
                <li key={`${date} ${sequence}`} class="padded stack tight">
                  <p>
                    <b>
                      {shortDate(date)}, message {sequence}
                    </b>{" "}
                    <span class="muted">
                      {kind === "error" ? "Failed MMU transaction" : "Output record"} ·{" "}
                      {delivered ? "delivered" : "not yet delivered"}
                    </span>
                  </p>
                  <p class="contents muted">{printable(text).trimEnd()}</p>
                  <ErrorList errors={errors} />
                </li>
              ))}
            </ol>
          )
        }
      </Await>
      <div class="card-foot">
        <Pager
          offset={offset}
          size={PAGE}
          shown={shown.length}
          total={messages.length}
          more={offset + PAGE < messages.length}
          onMove={setOffset}
        />
      </div>
    </section>
  );
}
