import type { VNode } from "preact";
import type { Statement } from "../../host/views/statement.js";
import { withQuery } from "../api.js";
import { counted, grouped, moment, shortDate } from "../format.js";
import { useLoad } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Scrolls } from "../parts/data-table.js";
import { Choice } from "../parts/form.js";
import { Named } from "../parts/named.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty } from "../parts/states.js";
import { amend, type Route, wholeNumber } from "../route.js";
import { Explained } from "../terms/explained.js";
import { FileLinks } from "./file-links.js";
import { PostingFile, PostingQuantity, PostingText } from "./posting-cells.js";

const PAGE = 100;

export function ParticipantStatement({ participant, query }: { participant: string } & Pick<Route, "query">): VNode {
  const { date, cusip } = query;
  const offset = wholeNumber(query.offset) ?? 0;
  const path = `api/statements/${encodeURIComponent(participant)}`;
  const loaded = useLoad<Statement>(withQuery(path, { date, cusip, offset, limit: PAGE }));
  return (
    <>
      <Await loaded={loaded}>
        {(statement) => (
          <>
            <Balances statement={statement} cusip={cusip} />
            <Postings statement={statement} offset={offset} />
          </>
        )}
      </Await>
      {loaded.error && date && <Button onClick={() => amend({ date: null })}>Show the latest day</Button>}
    </>
  );
}

function Balances({ statement, cusip }: { statement: Statement; cusip: string | undefined }): VNode {
  const { participant, date, dates, from, until, closed, holdings, holdingCount, openingFile, closingFile } = statement;
  return (
    <section class="card" aria-label="Balances">
      <div class="card-head wraps">
        <div>
          <h2>Balances</h2>
          <p class="muted">
            <Explained>{`From ${moment(from, "")} to ${moment(until, "")}, when APIBAL is cut.`}</Explained>
          </p>
        </div>
        <div class="row inline">
          <Choice
            label="Day"
            options={dates.toReversed().map((day) => [day, shortDate(day)])}
            value={date}
            onChange={(day) => amend({ date: day, offset: null })}
          />
        </div>
      </div>
      {holdings.length === 0 ? (
        <Empty title="Nothing was held or moved on this day" />
      ) : (
        <Scrolls label="Balances by security">
          <table class="balances">
            <thead>
              <tr>
                <th>Security</th>
                <th class="right">
                  <FileLinks files={[openingFile]} filter={{ participant, cusip }} />
                  Opening
                </th>
                <th class="right">Credits</th>
                <th class="right">Debits</th>
                <th class="right">
                  <FileLinks files={[closingFile]} filter={{ participant, cusip }} />
                  {closed ? "Closing" : "Now"}
                </th>
              </tr>
            </thead>
            <tbody>
              {holdings.map((holding) => (
                <tr key={holding.cusip}>
                  <td>
                    <Named id={holding.cusip} />
                  </td>
                  <td class="right">{grouped(holding.opening)}</td>
                  <td class="right">{holding.credits > 0 && `+${grouped(holding.credits)}`}</td>
                  <td class="right">{holding.debits > 0 && `−${grouped(holding.debits)}`}</td>
                  <td class="right">
                    <b>{grouped(holding.closing)}</b>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      )}
      {holdingCount > holdings.length && (
        <p class="card-foot muted">
          Choose a security to see any of the {grouped(holdingCount - holdings.length)} others.
        </p>
      )}
    </section>
  );
}

function Postings({
  statement: { postings, postingCount, date },
  offset,
}: {
  statement: Statement;
  offset: number;
}): VNode {
  return (
    <section class="card" aria-label="Postings">
      <div class="card-head">
        <h2>
          <Explained>{counted(postingCount, "posting")}</Explained>
        </h2>
        <Pager
          offset={offset}
          size={PAGE}
          shown={postings.length}
          total={postingCount}
          more={offset + PAGE < postingCount}
          onMove={(to) => amend({ offset: to })}
        />
      </div>
      {postings.length > 0 && (
        <table class="story">
          <thead>
            <tr>
              <th>Time</th>
              <th>Security</th>
              <th>What happened</th>
              <th class="right">Quantity</th>
              <th class="right">Balance</th>
              <th>Shows in</th>
            </tr>
          </thead>
          <tbody>
            {postings.map((posting, index) => (
              <tr key={index}>
                <td class="figures muted">{moment(posting.at, date)}</td>
                <td>
                  <Named id={posting.cusip} />
                </td>
                <td>
                  <PostingText posting={posting} />
                </td>
                <PostingQuantity posting={posting} />
                <td class="right">{grouped(posting.balance)}</td>
                <td>
                  <PostingFile posting={posting} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
