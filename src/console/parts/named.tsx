import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { type Names, NamesContext } from "../directory.js";
import { href } from "../route.js";

/** A record may hold a CUSIP between a country's code and a check digit. */
const cusipIn = (id: string): string => (id.length === 12 ? id.slice(2, 11) : id);

export const nameIn = ({ participants, securities }: Names, id: string): string | undefined =>
  participants.get(id) ?? securities.get(cusipIn(id));

/** The name of a participant or a security, and nothing for any other text. */
export function NameOf({ id }: { id: string }): VNode | null {
  const name = nameIn(useContext(NamesContext), id);
  return name ? <span class="muted name-of">{name}</span> : null;
}

/** An ID with its name. A security leads to its story, and a participant to its statement. */
export function Named({ id, bare }: { id: string; bare?: boolean }): VNode {
  const isParticipant = useContext(NamesContext).participants.has(id);
  const link = isParticipant ? href("ledger/statement", { participant: id }) : href("ledger", { cusip: cusipIn(id) });
  return (
    <>
      <a class="mono" href={link}>
        {id}
      </a>{" "}
      {!bare && <NameOf id={id} />}
    </>
  );
}
