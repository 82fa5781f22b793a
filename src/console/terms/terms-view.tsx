import type { VNode } from "preact";
import { GLOSSARY } from "./glossary.js";

export function TermsView(): VNode {
  return (
    <>
      <div class="heading">
        <div>
          <h1>Terms</h1>
          <p class="muted">Elsewhere, point at a word with a dotted line under it to see its meaning.</p>
        </div>
      </div>
      <dl class="card padded terms">
        {Object.keys(GLOSSARY)
          .sort((a, b) => a.localeCompare(b, "en"))
          .map((term) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{GLOSSARY[term]}</dd>
            </div>
          ))}
      </dl>
    </>
  );
}
