import type { FaultEffect } from "../../scenario/faults/fault-schema.js";
import type { SampleName } from "../../scenario/faults/sample-names.js";
import type { Option } from "../parts/form.js";

export interface EffectForm {
  title: string;
  /** What it asks for, if anything. */
  input?: { label: string; initial: string; options?: Option[]; type?: "number" };
  value(text: string): unknown;
}

const asText = (text: string): string => text.trim().toUpperCase();
const amount = (title: string, label: string, initial: string): EffectForm => ({
  title,
  input: { label, initial, type: "number" },
  value: Number,
});

const SAMPLES: Record<SampleName, string> = {
  layouts: "Every layout",
  codes: "Every code",
  largest: "Largest numbers",
  smallest: "Smallest numbers",
  zero: "Zeros",
  negative: "Negative numbers",
  signs: "Every signed digit",
  "full-text": "Full text",
  "blank-text": "Blank text",
  "awkward-text": "Awkward text",
  "leap-day": "29 February",
  "no-value": "Fields with no value",
  empty: "No records",
};

export const EFFECTS: Record<keyof FaultEffect, EffectForm> = {
  cf2err: { title: "Refuse a transmission", input: { label: "CF2ERR code", initial: "110" }, value: String },
  recordError: {
    title: "Reject records",
    input: { label: "Field and error code", initial: "AZZZIABZ" },
    value: String,
  },
  delayMs: amount("Answer slowly", "Milliseconds", "5000"),
  drop: {
    title: "Drop the connection",
    input: {
      label: "When",
      initial: "before-commit",
      options: [
        ["before-commit", "Before anything is applied"],
        ["after-commit", "After the records are applied"],
      ],
    },
    value: String,
  },
  mdhReason: {
    title: "Refuse an MDH block",
    input: { label: "Answering block and reason", initial: "04 P" },
    value: (text) => ({ block: text.slice(0, 2), reason: text.slice(3) }),
  },
  systemError: {
    title: "Answer with an MDH system error",
    input: { label: "Text", initial: "SYSTEM ERROR" },
    value: (text) => ({ text }),
  },
  splitWrites: amount("Send MDH blocks in pieces", "Bytes at a time", "7"),
  late: { title: "Open an output file late", input: { label: "ISO duration", initial: "PT2H" }, value: asText },
  missing: { title: "Withhold an output file", value: () => true },
  cutShort: amount("Cut an output file short", "Bytes lost", "100"),
  wrongCount: amount("Give an output file a wrong count", "Count", "0"),
  sample: {
    title: "Serve a sample in an output file's place",
    input: { label: "Sample", initial: "codes", options: Object.entries(SAMPLES) },
    value: String,
  },
};

export function describeEffect(effect: FaultEffect): { title: string; detail: string } {
  const [name, value] = Object.entries(effect).find(([, given]) => given !== undefined) ?? [];
  const { title, input } = EFFECTS[name as keyof FaultEffect];
  const text = typeof value === "object" ? Object.values(value).join(" ") : String(value);
  return { title, detail: input && text ? `${input.label}: ${text}` : "" };
}
