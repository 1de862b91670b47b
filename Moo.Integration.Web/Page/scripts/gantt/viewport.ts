import type { Plan } from "../state/plan.js";

export const axisHeight = 38;
export const rowHeight = 26;

const mostPixelsPerMinute = 24;

/** Browsers cannot lay out much more. */
const mostPixels = 8_000_000;

/** What is in sight. The browser scrolls a blank of the whole plan's size, under a canvas that stays. */
export class Viewport {
  labelWidth = 96;
  #scale = 1;
  #isFitted = true;
  #span = { origin: 0, start: 0, end: 1 };

  // Read once for each frame: asking the browser for each bar would cost more than drawing it.
  #seen = { left: 0, top: 0, width: 0, height: 0 };

  constructor(private readonly scroller: HTMLElement, private readonly blank: HTMLElement) {}

  get width(): number { return this.#seen.width; }
  get height(): number { return this.#seen.height; }
  get pixelsPerMinute(): number { return this.#scale; }
  get first(): number { return this.minuteAt(this.labelWidth); }
  get last(): number { return this.minuteAt(this.width); }

  x(minute: number): number {
    return this.labelWidth + (minute - this.#span.start) * this.#scale - this.#seen.left;
  }

  y(row: number): number {
    return axisHeight + row * rowHeight - this.#seen.top;
  }

  minuteAt(x: number): number {
    return this.#span.start + (x - this.labelWidth + this.#seen.left) / this.#scale;
  }

  rowAt(y: number): number {
    return Math.floor((y - axisHeight + this.#seen.top) / rowHeight);
  }

  /** Takes a new plan, and stays at the same time of day, though the plan's now has moved on. */
  show({ clock, timeline: { start, end } }: Plan, rows: number): void {
    const first = this.first + this.#span.origin - clock.origin;
    this.#span = { origin: clock.origin, start, end: end + 0.01 * (end - start) };
    this.blank.style.height = `${axisHeight + Math.max(3, rows) * rowHeight}px`;
    this.#place(this.#isFitted ? 0 : this.#scale, first, this.labelWidth);
  }

  /** Shows the whole plan if its bars can be told apart then, and else its beginning. */
  begin({ lanes }: Plan): void {
    const lengths = lanes.flatMap(lane => lane.bars.map(bar => bar.end - bar.start)).sort((a, b) => a - b);
    const usual = Math.max(1, lengths[lengths.length >> 1] ?? Infinity);
    this.fit();
    if (usual * this.#scale < 6) this.#place(14 / usual, this.#span.start, this.labelWidth);
  }

  /** Follows the browser's scrolling and sizing. */
  measure(): void {
    const { scrollLeft: left, scrollTop: top, clientWidth: width, clientHeight: height } = this.scroller;
    const isResized = width !== this.width;
    this.#seen = { left, top, width, height };
    if (isResized && this.#isFitted) this.fit();
  }

  fit(): void {
    this.#place(0, this.#span.start, this.labelWidth);
  }

  zoom(factor: number, x = (this.labelWidth + this.width) / 2): void {
    this.#place(this.#scale * factor, this.minuteAt(x), x);
  }

  /** Scrolls a stretch of a row into sight, and zooms in if it is too thin to see. */
  reveal(row: number, start: number, end: number): void {
    const [middle, centre] = [(start + end) / 2, (this.labelWidth + this.width) / 2];
    if (end > start && (end - start) * this.#scale < 4) this.#place(16 / (end - start), middle, centre);
    else if (start < this.first || end > this.last) this.#place(this.#scale, middle, centre);
    this.scroller.scrollTop += Math.min(0, this.y(row) - axisHeight) + Math.max(0, this.y(row + 1) - this.height);
    this.measure();
  }

  /** Sets the scale within its bounds, and puts a minute at a place. */
  #place(scale: number, minute: number, x: number): void {
    const length = this.#span.end - this.#span.start;
    const fitted = Math.max(1, this.scroller.clientWidth - this.labelWidth) / length;
    this.#scale = Math.max(fitted, Math.min(scale, mostPixelsPerMinute, mostPixels / length));
    this.#isFitted = this.#scale === fitted;
    this.blank.style.width = this.#isFitted ? "100%" : `${this.labelWidth + length * this.#scale}px`;
    this.scroller.scrollLeft = this.labelWidth + (minute - this.#span.start) * this.#scale - x;
    this.#seen.width = this.scroller.clientWidth;
    this.measure();
  }
}
