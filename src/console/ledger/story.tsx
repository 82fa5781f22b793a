import { Fragment, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Story, StoryItem } from "../../host/views/story.js";
import { withQuery } from "../api.js";
import { eventHref } from "../events/event-href.js";
import { counted, dateOf, longDate, minuteOf, shortDate } from "../format.js";
import { ClockContext, useLoad } from "../hooks.js";
import { Named, NameOf } from "../parts/named.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty } from "../parts/states.js";
import { amend, href } from "../route.js";
import { FileLinks } from "./file-links.js";
import { PostingFile, PostingQuantity, PostingText } from "./posting-cells.js";

const PAGE = 200;
const TONES = { done: "good", pending: "plain", dropped: "bad" };

export function SecurityStory({ cusip, offset }: { cusip: string; offset: number }): VNode {
  const loaded = useLoad<Story>(withQuery(`api/stories/${encodeURIComponent(cusip)}`, { offset, limit: PAGE }));
  const { total = 0, items = [], keptFrom } = loaded.data ?? {};
  return (
    <section class="card" aria-label="The story">
      <div class="card-head wraps">
        <h2>
          {cusip} <NameOf id={cusip} />{" "}
          {keptFrom && <span class="muted">Postings and files are kept from {shortDate(keptFrom)}</span>}
        </h2>
        <Pager
          offset={offset}
          size={PAGE}
          shown={items.length}
          total={total}
          more={offset + PAGE < total}
          onMove={(to) => amend({ offset: to })}
        />
      </div>
      <Await loaded={loaded}>
        {() =>
          total === 0 ? (
            <Empty title="Nothing has happened to this security">
              <a href={href("events")}>Add an event</a>, such as a deposit.
            </Empty>
          ) : (
            <Timeline cusip={cusip} items={items} />
          )
        }
      </Await>
    </section>
  );
}

function Timeline({ cusip, items }: { cusip: string; items: StoryItem[] }): VNode {
  const days = [...new Set(items.map(({ at }) => dateOf(at)))];
  return (
    <table class="story" aria-label="Events and postings, oldest first">
      <thead>
        <tr>
          <th>Time</th>
          <th>State</th>
          <th>What happens</th>
          <th class="right">Quantity</th>
          <th>Shows in</th>
        </tr>
      </thead>
      {days.map((day) => (
        <tbody key={day}>
          <tr class="day">
            <th scope="rowgroup" colSpan={5}>
              {longDate(day)} <TodayMark day={day} />
            </th>
          </tr>
          {items
            .filter(({ at }) => dateOf(at) === day)
            .map((item, index) => (
              <tr key={index} class={item.kind}>
                <td class="figures muted">{!(item.kind === "step" && item.allDay) && minuteOf(item.at)}</td>
                <Cells cusip={cusip} item={item} />
              </tr>
            ))}
        </tbody>
      ))}
    </table>
  );
}

function TodayMark({ day }: { day: string }): VNode | null {
  return dateOf(useContext(ClockContext).now) === day ? <span class="badge warn">today</span> : null;
}

function Cells({ cusip, item }: { cusip: string; item: StoryItem }): VNode {
  if (item.kind === "more") {
    return (
      <>
        <td />
        <td colSpan={3}>
          And {counted(item.count, "more posting")} on this day. Each participant's{" "}
          <a href={href("ledger/statement", { cusip, date: dateOf(item.at) })}>statement</a> lists its own.
        </td>
      </>
    );
  }
  if (item.kind === "posting") {
    return (
      <>
        <td class="muted">posting</td>
        <td>
          <Named id={item.participant} /> · <PostingText posting={item} />
        </td>
        <PostingQuantity posting={item} />
        <td>
          <PostingFile posting={item} />
        </td>
      </>
    );
  }
  const { collection, key, status, text, memo, generated, files } = item;
  const notes = [generated && "invented", memo && "moves no position"].filter(Boolean);
  return (
    <>
      <td>
        <span class={`badge ${TONES[status]}`}>{status}</span>
      </td>
      <td colSpan={2}>
        <a href={eventHref(collection, key)}>
          <WithNames text={text} except={cusip} />
        </a>{" "}
        {notes.length > 0 && <span class="muted">({notes.join(", ")})</span>}
      </td>
      <td>
        <FileLinks files={files} filter={{ event: `${collection}/${key}` }} />
      </td>
    </>
  );
}

/** A sentence of the host's, with a name after each ID in it. */
function WithNames({ text, except }: { text: string; except: string }): VNode {
  return (
    <>
      {text.split(" ").map((word, index) => (
        <Fragment key={index}>
          {word} {word !== except && <NameOf id={word} />}{" "}
        </Fragment>
      ))}
    </>
  );
}
