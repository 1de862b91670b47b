import type { Span } from "../service/documents.js";
import type { Bar, Job, Plan } from "../state/plan.js";

export type Grouping = "machine" | "order";

/** A machine or an order, with its bars by start. */
export interface Row { label: string; bars: Bar[]; closed: Span[]; down: Span[]; job?: Job }

/** @param found What a search has found, if one is on. Orders without any of it are left out. */
export function rowsOf(plan: Plan, grouping: Grouping, found: Set<Bar> | null): Row[] {
  if (grouping === "machine") {
    return plan.lanes.map(({ machine: { id, closed, down }, bars }) => ({ label: id, bars, closed, down }));
  }

  return [...plan.jobs.values()]
    .filter(job => found === null || job.bars.some(bar => found.has(bar)))
    .sort((a, b) => (a.due ?? Number.MAX_VALUE) - (b.due ?? Number.MAX_VALUE))
    .map(job => ({ label: job.id, bars: job.bars, closed: pauses(job, "closed"), down: pauses(job, "down"), job }));
}

/** The bar of a row that is nearest to a minute, with how far it is. */
export function nearest(row: Row | undefined, minute: number): [Bar, number] | undefined {
  const distance = (bar: Bar): number => Math.max(0, bar.start - minute, minute - bar.end);
  const bar = row?.bars.reduce<Bar | undefined>((best, next) =>
    best && distance(best) < distance(next) ? best : next, undefined);
  return bar && [bar, distance(bar)];
}

/** The spans that reach into a stretch of time. They are in order, and a long plan has thousands. */
export function within(spans: Span[], start: number, end: number): Span[] {
  let [first, past] = [0, spans.length];
  while (first < past) {
    const middle = (first + past) >> 1;
    if (spans[middle]![1] <= start) first = middle + 1;
    else past = middle;
  }

  while (past < spans.length && spans[past]![0] < end) past++;
  return spans.slice(first, past);
}

/** When the machine that an order is on, or waits for, stands still. */
function pauses(job: Job, kind: "closed" | "down"): Span[] {
  return job.bars.flatMap((bar, i) => {
    const from = job.bars[i - 1]?.end ?? bar.start;
    return within(bar.machine[kind], from, bar.end)
      .map(([start, end]): Span => [Math.max(start, from), Math.min(end, bar.end)]);
  });
}
