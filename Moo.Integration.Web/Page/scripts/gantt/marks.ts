import type { Operation } from "../service/documents.js";

export const colours = {
  ink: "#1c2430", muted: "#566170", line: "#e6e9ee", paper: "#fff", accent: "#1f5fbf", late: "#b3261e",
  changeover: "#4a5565", lateInk: "#4d0d09",
};

/** All are light, so that late work stands out by its darkness alone. */
const products = ["#a9c8f0", "#a5d6c3", "#e9d08f", "#c9bbe8", "#9ed3e3", "#c6d79b", "#c9ced8", "#e6c3a8"];

export interface Look { fill: string; isLate: boolean; state?: Operation["state"] }

export function productColour(index: number): string {
  return products[index % products.length]!;
}

/** Draws the chart's marks. Each differs from the others in shape or darkness, and none in colour alone. */
export class Marks {
  readonly #closed: CanvasPattern;
  readonly #down: CanvasPattern;

  constructor(readonly canvas: CanvasRenderingContext2D) {
    this.#closed = hatching(canvas, "rgb(243 245 248 / 91%)", "#cdd3dc", [1]);
    this.#down = hatching(canvas, "rgb(246 241 238 / 88%)", "#a8968d", [1, -1]);
  }

  /** @param y The top of a row of 26 pixels. */
  work(x: number, y: number, width: number, { fill, isLate, state }: Look): void {
    this.box(isLate ? colours.late : fill, x, y + 4, width, 18);
    if (isLate) this.box(colours.lateInk, x, y + 22, width, 3);
    if (state !== undefined) this.box(colours.ink, x, y + 1, width, 3);
    if (width < 11) return;
    const ink = isLate ? colours.paper : colours.ink;
    if (state === "running") this.#polygon(ink, [x + 3, y + 8], [x + 10, y + 13], [x + 3, y + 18]);
    if (state === "frozen") this.box(ink, x + 3, y + 10, 6, 6);
    if (state === "pinned") this.#polygon(ink, [x + 2, y + 9], [x + 10, y + 9], [x + 6, y + 18]);
  }

  changeover(x: number, y: number, width: number): void {
    this.box(colours.changeover, x, y + 10, width, 6);
  }

  closed(x: number, y: number, width: number): void {
    this.box(width < 16 ? "rgb(233 236 241 / 91%)" : this.#closed, x, y, width, 26);
  }

  down(x: number, y: number, width: number): void {
    this.box(this.#down, x, y, width, 26);
  }

  due(x: number, y: number): void {
    this.#polygon(colours.paper, [x, y + 5], [x + 7, y + 13], [x, y + 21], [x - 7, y + 13]);
    this.#polygon(colours.ink, [x, y + 7], [x + 5, y + 13], [x, y + 19], [x - 5, y + 13]);
  }

  outline(x: number, y: number, width: number, thickness: number, dashes: number[] = []): void {
    Object.assign(this.canvas, { strokeStyle: colours.ink, lineWidth: thickness });
    this.canvas.setLineDash(dashes);
    this.canvas.strokeRect(x, y + 3.5, width, 19);
    this.canvas.setLineDash([]);
  }

  box(fill: string | CanvasPattern, x: number, y: number, width: number, height: number): void {
    this.canvas.fillStyle = fill;
    this.canvas.fillRect(x, y, width, height);
  }

  /** Writes as much of a text as fits, a little narrower if need be. Of a numbered id, the end says more. */
  text(text: string, fill: string, x: number, y: number, room = Infinity): void {
    const width = this.canvas.measureText(text).width;
    const [fits, kept] = [0.85 * width <= room, Math.floor(text.length * (room - 8) / width)];
    if (!fits && kept < 3) return;
    const short = /\d$/.test(text) ? `…${text.slice(-kept)}` : `${text.slice(0, kept)}…`;
    this.canvas.fillStyle = fill;
    this.canvas.fillText(fits ? text : short, x, y, Math.min(room, width + 1));
  }

  #polygon(fill: string, ...corners: [number, number][]): void {
    this.canvas.beginPath();
    corners.forEach(([x, y]) => this.canvas.lineTo(x, y));
    this.canvas.fillStyle = fill;
    this.canvas.fill();
  }
}

/** Gives a canvas as many pixels as the screen has there, and clears it. */
export function prepare(canvas: CanvasRenderingContext2D, width: number, height: number): void {
  const [element, ratio] = [canvas.canvas, devicePixelRatio];
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (element.width !== across || element.height !== down) {
    Object.assign(element, { width: across, height: down });
    Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
  }

  canvas.setTransform(ratio, 0, 0, ratio, 0, 0);
  canvas.clearRect(0, 0, width, height);
  Object.assign(canvas, { font: `11.5px ${getComputedStyle(document.body).fontFamily}`, textBaseline: "middle" });
}

function hatching(on: CanvasRenderingContext2D, ground: string, stroke: string, slopes: number[]): CanvasPattern {
  const tile = new OffscreenCanvas(7, 7).getContext("2d")!;
  Object.assign(tile, { fillStyle: ground, strokeStyle: stroke });
  tile.fillRect(0, 0, 7, 7);
  for (const slope of slopes) {
    tile.moveTo(0, 3.5 + 3.5 * slope);
    tile.lineTo(7, 3.5 - 3.5 * slope);
  }

  tile.stroke();
  return on.createPattern(tile.canvas, "repeat")!;
}
