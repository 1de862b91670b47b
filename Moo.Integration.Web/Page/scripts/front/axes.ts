import type { Values } from "../service/documents.js";
import { roundStep, type Objective } from "../words/units.js";

/** An objective's range in the plot, in round steps. */
export class Axis {
  readonly min: number;
  readonly max: number;
  readonly step: number;

  /** It leaves room around the front, so that the target can be dragged past it. */
  constructor(readonly objective: Objective, readonly index: number, marks: Values[]) {
    const values = [objective.best, objective.worst, ...marks.map(point => point[index]!)];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const room = 0.08 * (most - least || Math.abs(most) || 1);
    const isWhole = values.slice(0, 2).every(Number.isInteger);
    this.step = roundStep(Math.max((most - least + 2 * room) / 5, isWhole ? 1 : 0.01), objective.unit === "min");
    this.min = Math.max(least < 0 ? -Infinity : 0, Math.floor((least - room) / this.step) * this.step);
    this.max = Math.ceil((most + room) / this.step) * this.step;
  }

  /** The least move of the target. */
  get notch(): number {
    return roundStep(this.step / 20, this.objective.unit === "min");
  }

  shareOf(value: number): number {
    return (value - this.min) / (this.max - this.min);
  }

  /** The round value that is nearest to a place on it. */
  valueAt(share: number): number {
    const value = this.min + Math.min(1, Math.max(0, share)) * (this.max - this.min);
    return Number((Math.round(value / this.notch) * this.notch).toPrecision(12));
  }
}
