import type { Bar } from "../state/plan.js";
import { nearest, type Row } from "./rows.js";

/** The bar that a key leads to; undefined if it is not one for walking. Empty rows are stepped over. */
export function walk(key: string, from: Bar | undefined, rows: Row[]): Bar | undefined {
  const filled = rows.filter(row => row.bars.length > 0);
  const at = filled.findIndex(row => from !== undefined && row.bars.includes(from));
  const bars = filled[at]?.bars;
  if (from === undefined || bars === undefined) return key.startsWith("Arrow") ? filled[0]?.bars[0] : undefined;

  const middle = (from.start + from.end) / 2;
  switch (key) {
    case "ArrowLeft": return bars[bars.indexOf(from) - 1] ?? from;
    case "ArrowRight": return bars[bars.indexOf(from) + 1] ?? from;
    case "ArrowUp": return nearest(filled[at - 1], middle)?.[0] ?? from;
    case "ArrowDown": return nearest(filled[at + 1], middle)?.[0] ?? from;
    case "Home": return bars[0];
    case "End": return bars.at(-1);
    default: return undefined;
  }
}
