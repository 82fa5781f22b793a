import { type CatalogLayout, HEADER_LENGTH } from "../../catalog/definitions.js";
import { holdsNumbers } from "../../catalog/state/row-keys.js";
import { asFieldValue } from "../../catalog/state/row-source.js";
import { PlainValues } from "../../formats/samples/plain-values.js";
import { RecordMaker } from "../../formats/samples/record-maker.js";
import { agentsAmong, isActive, isEveryday, preferring } from "../../ledger/agents.js";
import { Dice } from "../../ledger/dice.js";
import { lotOf } from "../../ledger/invent/day.js";
import { encodeField, FieldError, type FieldInput } from "../../records/encode-field.js";
import type { Field } from "../../records/layout.js";
import { decodeRecord } from "../../records/record-codec.js";
import type { Participant } from "../../store/collections/participants.js";
import type { Security } from "../../store/collections/securities.js";
import type { CycleContext, OutputRow, Producer } from "../producer.js";
import { fitText } from "../producers/parts/fit-text.js";

/** What one invented row is about. */
interface Subject {
  owner: Participant;
  other: Participant;
  agent: string;
  security: Security | undefined;
  date: string;
  dice: Dice;
}

const ID_FIELD = /(participant|agent|deliverer|receiver|pledge[eo]r?|sponsor)(id|number)?$/i;
const OWN_ID_FIELD = /^(participant|deliverer|pledg[eo]r)(id|number)?$/i;

/** The rows of a file with `invent`. Each follows from the seed, the day and the state at the cut. */
export const inventedRows: Producer = {
  reads: ["participants", "securities", "offers", "redeemed"],
  *rows(context): Generator<OutputRow> {
    const { definition, generate, date } = context;
    const parties = generate?.perDay ? [...context.rowsOf("participants")].filter(isActive) : [];
    if (!generate || parties.length === 0) return;
    const { name, layouts, audience } = definition;
    const agents = new Set([...agentsAmong(parties, "payingAgent"), ...agentsAmong(parties, "transferAgent")]);
    const owners = audience === "agent" ? parties.filter(({ id }) => agents.has(id)) : parties;
    const [securities, agentIds] = [securitiesOf(context), [...agents]];
    const count = audience === "all" ? generate.perDay : Math.max(generate.perDay, owners.length);
    for (let i = 0; i < count; i++) {
      const dice = new Dice(generate.seed, name, date, i);
      const owner = owners[i % owners.length] as Participant;
      const drawn = dice.pick(parties);
      const subject: Subject = {
        owner,
        other: drawn === owner ? (parties.find((party) => party !== owner) ?? owner) : drawn,
        agent: audience === "agent" ? owner.id : dice.pick(agentIds),
        security: securities.length > 0 ? dice.pick(securities) : undefined,
        date,
        dice,
      };
      const layout = layouts[Math.floor(i / owners.length) % layouts.length] as CatalogLayout;
      const maker = new RecordMaker(layout, layouts, new PlainValues(dice.whole(0, 2 ** 30)), owner.id);
      const aim = { field: layout.choices && dice.pick(layout.fields) };
      const choose = (field: Field): FieldInput => fitting(plausible(field, layout, subject), field);
      const record = maker.make(aim, choose) ?? maker.make({}, choose);
      if (!record) continue;
      const { values } = decodeRecord<{ addressee?: string }>(record.text, layout, "ascii");
      if (audience === "all" && layout.recordType) values.addressee = undefined;
      yield { layout: layout.name, for: audience === "all" ? undefined : owner.id, values };
    }
  },
};

function securitiesOf(context: CycleContext): readonly Security[] {
  const contras = new Set(Array.from(context.rowsOf("offers"), ({ contra }) => contra));
  const redeemed = new Set(Array.from(context.rowsOf("redeemed"), ({ cusip }) => cusip));
  const live = [...context.rowsOf("securities")].filter(({ cusip }) => !redeemed.has(cusip));
  return preferring(live, (security) => isEveryday(security, contras));
}

/** Undefined for a field of which only its type and codes are known. */
function plausible(field: Field, { recordType }: CatalogLayout, subject: Subject): FieldInput {
  const { name, type, length } = field;
  const { owner, other, agent, security, date, dice } = subject;
  if (recordType && field.position <= HEADER_LENGTH) return field.default ?? "";
  if (field.codes) return undefined;
  if (field.default !== undefined) return field.default;
  if (type === "date") return date;
  if (type === "cusip" || (type === "text" && /cusip$/i.test(name))) return security?.cusip ?? "";
  if (ID_FIELD.test(name)) {
    const party = OWN_ID_FIELD.test(name) ? owner : other;
    return asFieldValue(/agent/i.test(name) ? agent : party.id, { kind: "id" }, field);
  }
  if (type === "text" && name === "participantName") return fitText(owner.name, length);
  if (type === "text" && /^(security)?description$/i.test(name)) return fitText(security?.description ?? "", length);
  return security && holdsNumbers(field) && /(quantity|shares)$/i.test(name) ? lotOf(security, dice) : undefined;
}

/** A field's name is only a hint, so a value that it cannot hold gives way to a plain one. */
function fitting(value: FieldInput, field: Field): FieldInput {
  try {
    encodeField(value, field, "ascii");
    return value;
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}
