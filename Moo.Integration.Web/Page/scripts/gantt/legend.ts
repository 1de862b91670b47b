import { h } from "../dom/elements.js";
import { Marks, prepare, productColour, type Look } from "./marks.js";

const width = 22;

/** The chart's own marks, with their meanings. */
export function legend(): HTMLElement[] {
  const work = (look: Partial<Look>) => (marks: Marks): void =>
    marks.work(0, 0, width, { fill: productColour(0), isLate: false, ...look });
  const entries: [string, (marks: Marks) => void][] = [
    ["Work, by product", work({})],
    ["Late", work({ isLate: true })],
    ["Running", work({ state: "running" })],
    ["Frozen", work({ state: "frozen" })],
    ["Pinned", work({ state: "pinned" })],
    ["Changeover", marks => marks.changeover(0, 0, width)],
    ["Closed", marks => marks.closed(0, 0, width)],
    ["Down", marks => marks.down(0, 0, width)],
    ["Due", marks => marks.due(width / 2, 0)],
  ];
  return entries.map(([meaning, draw]) => {
    const canvas = h("canvas", { "aria-hidden": true }).getContext("2d")!;
    prepare(canvas, width, 26);
    draw(new Marks(canvas));
    return h("li", {}, canvas.canvas, meaning);
  });
}
