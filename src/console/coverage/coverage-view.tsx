import type { VNode } from "preact";
import { COVERAGE_KINDS, COVERAGE_TITLES } from "../../host/coverage/coverage-kinds.js";
import type { CoverageReport, FunctionReport, Share } from "../../host/coverage/coverage-report.js";
import { send } from "../api.js";
import { grouped } from "../format.js";
import { useAction, useLoad } from "../hooks.js";
import { ConfirmButton } from "../parts/button.js";
import { Scrolls } from "../parts/data-table.js";
import { Polled } from "../parts/polled.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { href, type Route } from "../route.js";

const metOf = ({ met, possible }: Share): string => `${grouped(met)} of ${grouped(possible)}`;

export function CoverageView({ route }: { route: Route }): VNode {
  return (
    <Polled>
      <Coverage chosen={route.item} />
    </Polled>
  );
}

function Coverage({ chosen }: { chosen: string | undefined }): VNode {
  const report = useLoad<CoverageReport>("api/coverage");
  const action = useAction();
  return (
    <>
      <div class="heading">
        <div>
          <h1>Coverage</h1>
          <p class="muted">What clients have sent, collected and been answered. A reset leaves it as it is.</p>
        </div>
        <ConfirmButton
          question="Clear the coverage?"
          consequence="Every count starts again from nothing."
          verb="Clear"
          onClick={() => action.run(() => send("DELETE", "api/coverage"))}
        >
          Clear…
        </ConfirmButton>
      </div>
      <Problem error={action.error} />
      <Await loaded={report}>
        {({ functions }) =>
          chosen === undefined ? (
            <FunctionTable functions={functions} />
          ) : (
            <NotMet report={functions.find((each) => each.function === chosen)} />
          )
        }
      </Await>
    </>
  );
}

function FunctionTable({ functions }: { functions: FunctionReport[] }): VNode {
  const usedFirst = functions.toSorted((a, b) => Number(b.met > 0) - Number(a.met > 0));
  return (
    <div class="card">
      <Scrolls label="Coverage by function">
        <table class="coverage">
          <thead>
            <tr>
              <th>Function</th>
              <th>Met</th>
              {COVERAGE_KINDS.map((kind) => (
                <th key={kind} class="right">
                  {COVERAGE_TITLES[kind]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {usedFirst.map((report) => (
              <tr key={report.function}>
                <th scope="row">
                  <a href={href(`coverage/${report.function}`)}>{report.function}</a>
                </th>
                <td class="figures">
                  <progress max={100} value={report.percent} aria-hidden="true" /> {report.percent}%
                </td>
                {COVERAGE_KINDS.map((kind) => (
                  <td key={kind} class="right">
                    {report[kind] && metOf(report[kind])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
    </div>
  );
}

function NotMet({ report }: { report: FunctionReport | undefined }): VNode {
  const back = <a href={href("coverage")}>All functions</a>;
  if (!report) return <Empty title="There is no such function">{back}</Empty>;
  return (
    <div class="card">
      <div class="card-head">
        <h2>
          {report.function} <span class="muted">{`${report.percent}%, ${metOf(report)}`}</span>
        </h2>
        {back}
      </div>
      {COVERAGE_KINDS.map((kind) => {
        const share = report[kind];
        if (!share) return null;
        return (
          <div key={kind} class="padded stack tight">
            <h3>
              {COVERAGE_TITLES[kind]}{" "}
              <span class="muted">{`${metOf(share)}${share.notMet.length > 0 ? ". Not met:" : ""}`}</span>
            </h3>
            <ul class="row tight not-met">
              {share.notMet.map((name) => (
                <li key={name} class="mono">
                  {name}
                </li>
              ))}
            </ul>
          </div>
        );
      })}
    </div>
  );
}
