import type { Place, Span } from "../service/documents.js";
import type { Bar, Plan } from "../state/plan.js";
import { colours, Marks, prepare, productColour, type Look } from "./marks.js";
import { within, type Row } from "./rows.js";
import { ticks, type Tick } from "./ruler.js";
import { axisHeight, rowHeight, type Viewport } from "./viewport.js";

export interface Scene {
  plan: Plan;
  rows: Row[];

  /** If only some bars matter now, the rest are faded. */
  lit: Set<Bar> | null;
  selected?: Bar;

  /** Where the selected bar is in the plan that this one is compared with. */
  before?: Place;
}

/** Paints what is in sight and nothing else, so that a frame's cost follows the screen and not the plan. */
export class Painter {
  readonly #marks: Marks;

  constructor(private readonly canvas: CanvasRenderingContext2D, private readonly viewport: Viewport) {
    this.#marks = new Marks(canvas);
  }

  paint(scene: Scene): void {
    const { viewport } = this;
    const first = Math.max(0, viewport.rowAt(axisHeight));
    const rows = scene.rows.slice(first, viewport.rowAt(viewport.height) + 1)
      .map((row, i) => ({ row, y: viewport.y(first + i) }));
    const lines = ticks(scene.plan.clock, viewport);
    prepare(this.canvas, viewport.width, viewport.height);
    lines.forEach(tick => this.#upright(colours.line, tick.minute, 1));
    rows.forEach(({ row, y }) => this.#row(row, y, scene));
    this.#upright(colours.accent, 0, 2);
    rows.forEach(({ row, y }) => this.#selection(row, y, scene));
    this.#marks.box(colours.paper, 0, 0, viewport.labelWidth, viewport.height);
    rows.forEach(({ row, y }) => this.#label(row, y));
    this.#axis(lines);
  }

  #row(row: Row, y: number, { lit }: Scene): void {
    const { first, last, labelWidth, width } = this.viewport;
    const bars = row.bars.filter(bar => bar.end >= first && (bar.changeover?.[0] ?? bar.start) <= last);
    this.#marks.box(colours.line, labelWidth, y + rowHeight - 0.5, width, 1);
    this.#faded(bars, lit, bar => bar.changeover && this.#marks.changeover(...this.#stretch(bar.changeover, y)));
    this.#faded(bars, lit, bar => this.#marks.work(...this.#stretch([bar.start, bar.end], y), lookOf(bar)));
    within(row.closed, first, last).forEach(span => this.#marks.closed(...this.#stretch(span, y, 0)));
    within(row.down, first, last).forEach(span => this.#marks.down(...this.#stretch(span, y, 0)));
    this.#faded(bars, lit, bar => this.#name(bar, row, y));
    if (row.job?.due !== undefined) this.#marks.due(this.viewport.x(row.job.due), y);
  }

  #faded(bars: Bar[], lit: Set<Bar> | null, draw: (bar: Bar) => void): void {
    for (const isLit of lit === null ? [true] : [false, true]) {
      this.canvas.globalAlpha = isLit ? 1 : 0.18;
      bars.forEach(bar => (lit === null || lit.has(bar) === isLit) && draw(bar));
    }
  }

  /** A name stands on a bar's longest stretch of work, where no hatching hides it. */
  #name(bar: Bar, row: Row, y: number): void {
    if ((bar.end - bar.start) * this.viewport.pixelsPerMinute < 24) return;
    const pauses = [...within(row.closed, bar.start, bar.end), ...within(row.down, bar.start, bar.end)];
    const edges = [bar.start, ...pauses.sort(([a], [b]) => a - b).flat(), bar.end];
    const [x, , width] = pauses.map((_, i) => i).concat(pauses.length)
      .map(i => this.#stretch([Math.max(edges[2 * i]!, this.viewport.first), edges[2 * i + 1]!], y))
      .reduce((longest, next) => next[2] > longest[2] ? next : longest);
    const inset = bar.state === undefined ? 4 : 13;
    const name = row.job ? bar.machine.id : bar.order;
    this.#marks.text(name, isLate(bar) ? colours.paper : colours.ink, x + inset, y + 13.5, width - inset - 2);
  }

  #selection(row: Row, y: number, { selected, before }: Scene): void {
    if (selected === undefined) return;
    for (const bar of selected.job.bars.filter(bar => row.job ? row.job === bar.job : row.label === bar.machine.id)) {
      this.#marks.outline(...this.#stretch([bar.start, bar.end], y), bar === selected ? 3 : 1.5);
      const { due, bars } = bar.job;
      if (bar === bars.at(-1) && due !== undefined) this.#marks.due(this.viewport.x(due), y);
    }

    if (before && (row.job ? row.job === selected.job : row.label === before.machine)) {
      this.#marks.outline(...this.#stretch([before.start, before.end], y), 1.5, [4, 3]);
    }
  }

  #label({ label, job }: Row, y: number): void {
    const late = job !== undefined && job.lateness > 0;
    const room = this.viewport.labelWidth - (late ? 26 : 14);
    this.#marks.text(label, late ? colours.late : colours.ink, 8, y + 13.5, room);
    if (late) this.#marks.text("!", colours.late, this.viewport.labelWidth - 12, y + 13.5);
  }

  #axis(lines: Tick[]): void {
    const { labelWidth, width } = this.viewport;
    const headings = lines.filter((tick, i) => tick.heading !== lines[i - 1]?.heading);
    this.#marks.box(colours.paper, 0, 0, width, axisHeight);
    this.#marks.box(colours.muted, labelWidth, axisHeight - 1, width, 0.5);
    for (const { minute, label } of lines.filter(tick => this.viewport.x(tick.minute) >= labelWidth)) {
      this.#marks.box(colours.muted, this.viewport.x(minute), axisHeight - 14, 0.5, 14);
      this.#marks.text(label, colours.muted, this.viewport.x(minute) + 4, axisHeight - 9);
    }

    headings.forEach(({ minute, heading }, i) => {
      const x = Math.max(labelWidth, this.viewport.x(minute)) + 4;
      const next = headings[i + 1];
      if (next === undefined || this.viewport.x(next.minute) - x > 68) this.#marks.text(heading, colours.ink, x, 11);
    });
  }

  #upright(colour: string, minute: number, thickness: number): void {
    this.#marks.box(colour, Math.round(this.viewport.x(minute) - thickness / 2), 0, thickness, this.viewport.height);
  }

  /** A span's place in sight, on whole pixels, which fill faster. A gap parts it from the next, if there is room. */
  #stretch([start, end]: Span, y: number, gap = 1): [x: number, y: number, width: number] {
    const left = Math.round(Math.max(this.viewport.x(start), this.viewport.labelWidth - 16));
    const width = Math.round(Math.min(this.viewport.x(end), this.viewport.width + 16)) - left;
    return [left, y, width > 4 ? width - gap : Math.max(width, 1)];
  }
}

function lookOf(bar: Bar): Look {
  return { fill: productColour(bar.job.tint), isLate: isLate(bar), state: bar.state };
}

function isLate(bar: Bar): boolean {
  return bar.job.lateness > 0;
}
