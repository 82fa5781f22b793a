import type { VNode } from "preact";
import { GLOSSARY } from "./glossary.js";

// These are in almost every sentence, or have an everyday sense too.
const UNMARKED = ["activity", "participant", "tender", "CUSIP"];
const MARKED = Object.keys(GLOSSARY).filter((term) => !UNMARKED.includes(term));
const TERM = new RegExp(`\\b((?:${MARKED.join("|")})s?)\\b`, "i");

function termOf(written: string): string | undefined {
  const forms = [written, written.charAt(0).toLowerCase() + written.slice(1)];
  return MARKED.find((term) => forms.includes(term) || forms.includes(`${term}s`));
}

/** Text in which each of DTC's terms, the first time, gives its meaning when it is pointed at. */
export function Explained({ children = "" }: { children: string | undefined }): VNode {
  const seen = new Set<string>();
  const parts = children.split(TERM).map((part, index) => {
    const term = index % 2 === 1 ? termOf(part) : undefined;
    if (!term || seen.has(term)) return part;
    seen.add(term);
    return (
      <abbr key={term} title={GLOSSARY[term]}>
        {part}
      </abbr>
    );
  });
  return <>{parts}</>;
}
