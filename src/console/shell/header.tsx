import type { VNode } from "preact";
import type { ClockReading } from "../../host/control/clock-control.js";
import { shortDate, timeOf, zoneOf } from "../format.js";
import { href } from "../route.js";
import { ThemeSwitch } from "./theme-switch.js";
import { VIEWS } from "./views.js";

export function Header({ view, clock }: { view: string; clock: ClockReading | undefined }): VNode {
  return (
    <header class="bar">
      <a class="brand" href={href("today")}>
        <img src="icon.svg" alt="" width="22" height="22" />
        ccfsim
      </a>
      <nav aria-label="Views">
        {VIEWS.map(({ path, title }) => (
          <a key={path} href={href(path)} aria-current={path === view ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {clock && (
        <time dateTime={clock.now}>
          {shortDate(clock.now)} <b>{timeOf(clock.now)}</b> {zoneOf(clock.now)}
        </time>
      )}
      <a href="docs">API</a>
      <ThemeSwitch />
    </header>
  );
}
