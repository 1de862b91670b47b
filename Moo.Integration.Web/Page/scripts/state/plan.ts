import type { Machine, Operation, Order, Timeline } from "../service/documents.js";
import { Clock } from "../words/clock.js";

/** An order. Its tint tells its product, and stays the same from version to version. */
export interface Job extends Order { bars: Bar[]; lateness: number; tint: number }
export interface Bar extends Operation { job: Job; machine: Machine }

/** A schedule, with its operations linked to their orders and machines. */
export class Plan {
  readonly clock: Clock;
  readonly jobs: Map<string, Job>;
  readonly lanes: { machine: Machine; bars: Bar[] }[];

  /** The latest first. */
  readonly late: Job[];

  constructor(readonly timeline: Timeline) {
    this.clock = new Clock(timeline);
    const tints = new Map<string | undefined, number>(timeline.products.map((product, i) => [product, i]));
    this.jobs = new Map(timeline.orders.map(order => [order.id, jobOf(order, tints.get(order.product))]));
    this.lanes = timeline.machines.map(machine => ({
      machine,
      bars: machine.operations.map(operation => ({ ...operation, job: this.jobs.get(operation.order)!, machine })),
    }));
    this.lanes.forEach(lane => lane.bars.forEach(bar => bar.job.bars.push(bar)));
    this.jobs.forEach(job => job.bars.sort((a, b) => a.start - b.start || a.end - b.end));
    this.late = [...this.jobs.values()].filter(job => job.lateness > 0).sort((a, b) => b.lateness - a.lateness);
  }

  /** An order's step, or else its first. */
  bar(order: string, step?: string): Bar | undefined {
    const bars = this.jobs.get(order)?.bars;
    return bars?.find(bar => bar.step === step) ?? bars?.[0];
  }

  /** The operations whose order, product, step or machine has the text in its name, by start. */
  find(text: string): Bar[] {
    const wanted = folded(text.trim());
    return this.lanes.flatMap(lane => lane.bars)
      .filter(bar => folded(`${bar.order}\n${bar.job.product ?? ""}\n${bar.step}\n${bar.machine.id}`).includes(wanted))
      .sort((a, b) => a.start - b.start);
  }
}

function jobOf(order: Order, tint = [...order.id].reduce((sum, letter) => sum + letter.charCodeAt(0), 0)): Job {
  return { ...order, tint, bars: [], lateness: order.due === undefined ? -Infinity : order.completion - order.due };
}

function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
