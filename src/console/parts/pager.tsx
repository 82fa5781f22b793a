import type { VNode } from "preact";
import { grouped } from "../format.js";
import { Button } from "./button.js";

interface PagerProps {
  /** Of the first row shown, from 0. */
  offset: number;
  size: number;
  shown: number;
  more: boolean;
  total?: number;
  onMove(offset: number): void;
}

export function Pager({ offset, size, shown, more, total, onMove }: PagerProps): VNode | null {
  if (offset === 0 && !more) return null;
  return (
    <div class="row tight">
      <span class="muted figures">
        {grouped(offset + 1)}–{grouped(offset + shown)}
        {total !== undefined && ` of ${grouped(total)}`}
      </span>
      <Button class="small" aria-label="Previous page" off={!offset} onClick={() => onMove(Math.max(0, offset - size))}>
        ‹
      </Button>
      <Button class="small" aria-label="Next page" off={!more} onClick={() => onMove(offset + size)}>
        ›
      </Button>
    </div>
  );
}
