import type { VNode } from "preact";
import type { CalendarDay } from "../../host/control/calendar-day.js";
import { dateOf, minuteOf, moment } from "../format.js";
import { recordsHref } from "../ledger/file-links.js";
import { href } from "../route.js";
import { Explained } from "../terms/explained.js";
import { type Cutoff, hasCome, offerCutoffs } from "./cutoffs.js";

type Windows = CalendarDay["functions"][number]["windows"];

type Phase = "past" | "open" | "coming";

const HOURS = [0, 3, 6, 9, 12, 15, 18, 21];

/** How far into the day, in percent. */
function place(iso: string, date: string): number {
  if (dateOf(iso) !== date) return dateOf(iso) < date ? 0 : 100;
  const [hours = 0, minutes = 0] = minuteOf(iso).split(":").map(Number);
  return (hours * 60 + minutes) / 14.4;
}

function statusOf(windows: Windows, now: string, date: string): { open: boolean; text: string } {
  const [coming, ...later] = windows.filter(({ closesAt }) => !hasCome(closesAt, now));
  const last = windows.at(-1);
  if (!coming) return { open: false, text: last ? `Closed at ${moment(last.closesAt, date)}` : "Closed all day" };
  if (!hasCome(coming.opensAt, now)) return { open: false, text: `Opens ${moment(coming.opensAt, date)}` };
  const replaced = later[0]?.opensAt === coming.closesAt;
  return { open: true, text: `${replaced ? "Open, new file" : "Open until"} ${moment(coming.closesAt, date)}` };
}

interface RowProps {
  name: string;
  title: string;
  windows: Windows;
  date: string;
  now: string;
  /** Where a bar leads. */
  linkFor(window: Windows[number], phase: Phase): string;
  indented?: boolean;
}

function Row({ name, title, windows, date, now, linkFor, indented }: RowProps): VNode {
  const { open, text } = statusOf(windows, now, date);
  return (
    <tr class={indented ? "indented" : undefined}>
      <th scope="row" title={title}>
        <b class="mono">
          <Explained>{name}</Explained>
        </b>{" "}
        <span class="muted">{title}</span>
      </th>
      <td class="track">
        {windows.map((window) => {
          const { opensAt, closesAt } = window;
          const [from, to] = [place(opensAt, date), place(closesAt, date)];
          const unclosed = hasCome(opensAt, now) ? "open" : "coming";
          const phase = hasCome(closesAt, now) ? "past" : unclosed;
          const hours = `${moment(opensAt, date)} to ${moment(closesAt, date)}`;
          return (
            <a
              key={opensAt}
              class={`window ${phase}`}
              href={linkFor(window, phase)}
              title={hours}
              style={{ left: `${from}%`, width: `${to - from}%` }}
            >
              <span class="unseen">
                {name}, {hours}
              </span>
            </a>
          );
        })}
        {dateOf(now) === date && <span class="now" style={{ left: `${place(now, date)}%` }} />}
      </td>
      <td class={open ? "figures open" : "figures muted"}>{text}</td>
    </tr>
  );
}

function linksOf({ name, direction }: CalendarDay["functions"][number]): RowProps["linkFor"] {
  return ({ date }, phase) => {
    if (direction === "input") return href("compose", { function: name });
    return phase === "past" ? recordsHref({ function: name, date }) : href(`files/${name}`);
  };
}

export function Legend(): VNode {
  return (
    <ul class="row legend muted" aria-label="Legend">
      <li>
        <span class="window past" /> Closed
      </li>
      <li>
        <span class="window open" /> Open
      </li>
      <li>
        <span class="window coming" /> Opens later
      </li>
      <li>
        <span class="now" /> Now
      </li>
      <li>A bar leads to its form or file</li>
    </ul>
  );
}

export function Timeline({ day, now }: { day: CalendarDay; now: string }): VNode {
  const { date, functions } = day;
  const until = (windows: Windows, { at }: Cutoff): Windows => windows.map((window) => ({ ...window, closesAt: at }));
  return (
    <table class="timeline" aria-label="Windows">
      {(["input", "output"] as const).map((direction) => (
        <tbody key={direction}>
          <tr class="axis">
            <th scope="col">{direction === "input" ? "Input functions" : "Output files"}</th>
            <th scope="col" class="track">
              {HOURS.map((hour) => (
                <span key={hour} style={{ left: `${hour / 0.24}%` }}>
                  {String(hour).padStart(2, "0")}:00
                </span>
              ))}
            </th>
            <th scope="col">Status</th>
          </tr>
          {functions
            .filter((info) => info.direction === direction)
            .flatMap((info) => [
              <Row key={info.name} {...info} date={date} now={now} linkFor={linksOf(info)} />,
              ...(info.name === "RTP5" ? offerCutoffs(day) : []).map((cutoff) => (
                <Row
                  key={cutoff.name}
                  name={cutoff.name}
                  title="Tenders and covers"
                  date={date}
                  now={now}
                  linkFor={linksOf(info)}
                  windows={until(info.windows, cutoff)}
                  indented
                />
              )),
            ])}
        </tbody>
      ))}
    </table>
  );
}
