import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { columns, printable, words } from "../format.js";
import type { FieldInfo } from "../record-values.js";

export interface Span {
  position: number;
  length: number;
}

interface RawRecordProps {
  text: string;
  /** Shown under each character if given. */
  hex?: string;
  fields: readonly FieldInfo[];
  marks: readonly Span[];
  /** The name of the field that is pointed at. */
  active?: string;
  onPoint?(name: string | undefined): void;
}

/** Neighbouring bytes of one field that look alike. */
interface Run extends Span {
  index: number;
  marked: boolean;
}

const covers = ({ position, length }: Span, column: number): boolean =>
  column >= position && column < position + length;

function runsOf(from: number, to: number, { fields, marks }: RawRecordProps): Run[] {
  const runs: Run[] = [];
  for (let column = from; column <= to; column++) {
    const index = fields.findIndex((field) => covers(field, column));
    const marked = marks.some((mark) => covers(mark, column));
    const last = runs.at(-1);
    if (last?.index === index && last.marked === marked) last.length++;
    else runs.push({ position: column, length: 1, index, marked });
  }
  return runs;
}

/** The first column of the line, and then every tenth, with its number ending on the column. */
function ruler(from: number, to: number, cell: number): string {
  let text = String(from);
  for (let column = from + 9; column <= to; column += 10) {
    const end = (column - from + 1) * cell - (cell > 1 ? 1 : 0);
    text += String(column).padStart(end - text.length);
  }
  return text;
}

/** A record under a column ruler, wrapped at a multiple of ten columns. */
export function RawRecord(props: RawRecordProps): VNode {
  const { hex, fields, marks, active, onPoint } = props;
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(80);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const gauge = element.firstElementChild as HTMLElement;
    const measure = (): void => setRoom((element.clientWidth / gauge.getBoundingClientRect().width) * 10);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  const cell = hex === undefined ? 1 : 3;
  const perLine = Math.max(10, Math.floor(room / cell / 10) * 10 || 10);
  // An editor may have stripped the blanks that an error is about.
  const text = printable(props.text).padEnd(Math.max(0, ...marks.map(({ position, length }) => position + length - 1)));
  const used = Math.max(1, text.trimEnd().length, ...marks.map(({ position, length }) => position + length - 1));
  const [needed, all] = [Math.ceil(used / perLine), Math.ceil(text.length / perLine)];
  // Whole lines of trailing blanks are said in words, unless there is only one.
  const lines = all - needed > 1 ? needed : all;
  const starts = Array.from({ length: lines }, (_, line) => line * perLine + 1);

  function show({ position, length, index, marked }: Run, content: string, isText: boolean): VNode {
    const field = fields[index];
    const tint = !field || field.type === "filler" ? "untinted" : `tint-${index % 4}`;
    const Tag = marked && isText ? "mark" : "span";
    return (
      <Tag
        key={position}
        class={`${marked ? "failing" : tint} ${field && field.name === active ? "active" : ""}`}
        title={field && `${field.type === "filler" ? "Filler" : words(field.name)}, ${columns(field)}`}
        style={{ width: `${length * cell}ch` }}
        data-columns={columns({ position, length })}
        onMouseEnter={() => onPoint?.(field?.name)}
        onMouseLeave={() => onPoint?.(undefined)}
      >
        {content}
      </Tag>
    );
  }
  const characters = ({ position, length }: Run): string =>
    text.slice(position - 1, position - 1 + length).replace(/./g, cell === 1 ? "$&" : " $& ");
  const bytes = ({ position, length }: Run): string =>
    (hex ?? "")
      .slice((position - 1) * 2, (position - 1 + length) * 2)
      .toUpperCase()
      .replace(/../g, "$& ")
      .padEnd(length * cell);

  return (
    <div ref={box} class={cell === 1 ? "raw" : "raw hex"}>
      <span class="gauge" aria-hidden="true">
        0123456789
      </span>
      {starts.map((from) => {
        const to = Math.min(from + perLine - 1, text.length);
        const runs = runsOf(from, to, props);
        return (
          <div key={from} class="line" style={{ width: `${(to - from + 1) * cell}ch` }}>
            <div class="ruler" aria-hidden="true">
              {ruler(from, to, cell)}
            </div>
            <div class="bytes">{runs.map((run) => show(run, characters(run), true))}</div>
            {cell > 1 && <div class="bytes digits">{runs.map((run) => show(run, bytes(run), false))}</div>}
          </div>
        );
      })}
      {lines < all && (
        <p class="muted">
          Columns {lines * perLine + 1}–{text.length} are blank.
        </p>
      )}
    </div>
  );
}
