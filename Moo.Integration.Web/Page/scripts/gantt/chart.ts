import { byId, h, render } from "../dom/elements.js";
import type { Bar } from "../state/plan.js";
import { selection } from "../state/state.js";
import { describe } from "./describing.js";
import { listenForGestures } from "./gestures.js";
import { Painter, type Scene } from "./painter.js";
import { nearest } from "./rows.js";
import { axisHeight, Viewport } from "./viewport.js";
import { walk } from "./walking.js";

/** A thin bar is hit from this many pixels away. */
const reach = 4;

/** The Gantt chart as a control. It is a canvas, since ten thousand elements would not scroll smoothly. */
export class Chart {
  readonly #scroller = byId("gantt");
  readonly #canvas = byId<HTMLCanvasElement>("gantt-canvas");
  readonly #viewport = new Viewport(this.#scroller, byId("gantt-blank"));
  readonly #painter = new Painter(this.#canvas.getContext("2d")!, this.#viewport);
  #scene: Scene | null = null;
  #isDue = false;

  constructor() {
    this.#scroller.onscroll = () => this.#repaint();
    this.#scroller.onkeydown = event => this.#press(event);
    new ResizeObserver(() => this.#repaint()).observe(this.#scroller);
    listenForGestures(this.#scroller, this.#canvas, this.#viewport, {
      hover: at => this.#hover(at),
      choose: at => this.#choose(this.#barAt(at)),
      moved: () => this.#repaint(),
    });
  }

  show(scene: Scene): void {
    if (scene.rows !== this.#scene?.rows) {
      const longest = scene.rows.reduce((most, row) => Math.max(most, row.label.length), 0);
      this.#viewport.labelWidth = Math.min(170, 30 + 6.5 * longest);
      this.#viewport.show(scene.plan, scene.rows.length);
      if (!this.#scene?.plan.jobs.size) this.#viewport.begin(scene.plan);
    }

    this.#scene = scene;
    this.#repaint();
  }

  reveal(bar: Bar): void {
    const row = this.#scene?.rows.findIndex(row => row.bars.includes(bar)) ?? -1;
    if (row >= 0) this.#viewport.reveal(row, bar.start, bar.end);
    this.#repaint();
  }

  /** @param factor 0 shows the whole plan. */
  zoom(factor: number): void {
    const [viewport, selected] = [this.#viewport, this.#scene?.selected];
    const minute = selected ? selected.start : Math.max(0, viewport.first);
    const isInSight = minute >= viewport.first && minute <= viewport.last && (selected || viewport.first <= 0);
    viewport.zoom(factor, isInSight ? viewport.x(minute) : undefined);
    this.#repaint();
  }

  #repaint(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#viewport.measure();
      if (this.#scene !== null && this.#viewport.width > 0) this.#painter.paint(this.#scene);
    });
  }

  #press(event: KeyboardEvent): void {
    if (this.#scene === null || event.ctrlKey || event.metaKey || event.altKey) return;
    const factor = { "+": 2, "=": 2, "-": 0.5, "0": 0 }[event.key];
    const bar = walk(event.key, this.#scene.selected, this.#scene.rows);
    if (factor !== undefined) this.zoom(factor);
    else if (bar !== undefined || event.key === "Escape") selection.value = bar ?? null;
    else return;
    event.preventDefault();
    render(byId("gantt-voice"), bar && describe(bar, this.#scene.plan.clock).join(". "));
  }

  #choose(bar: Bar | undefined): void {
    selection.value = bar ?? null;
    if (bar && bar.job.lateness > 0) setTimeout(() => byId("order").scrollIntoView({ block: "nearest" }), 150);
  }

  #hover(at: PointerEvent | null): void {
    const [bar, tip] = [at && this.#barAt(at), byId("tooltip")];
    tip.hidden = !bar;
    this.#canvas.style.cursor = bar ? "pointer" : "";
    if (!at || !bar || this.#scene === null) return;
    render(tip, describe(bar, this.#scene.plan.clock).map(line => h("div", {}, line)));
    tip.style.left = `${Math.min(at.clientX + 14, innerWidth - tip.offsetWidth - 20)}px`;
    tip.style.top = `${Math.min(at.clientY + 16, innerHeight - tip.offsetHeight - 8)}px`;
  }

  #barAt({ offsetX, offsetY }: MouseEvent): Bar | undefined {
    const viewport = this.#viewport;
    const row = offsetY < axisHeight ? undefined : this.#scene?.rows[viewport.rowAt(offsetY)];
    if (offsetX < viewport.labelWidth) return row?.job?.bars[0];
    const [bar, minutes] = nearest(row, viewport.minuteAt(offsetX)) ?? [undefined, 0];
    return minutes * viewport.pixelsPerMinute <= reach ? bar : undefined;
  }
}
