import type { Bar } from "../state/plan.js";
import type { Clock } from "../words/clock.js";
import { titleOf } from "../words/units.js";

/** A bar in a few lines, for the tooltip and for a screen reader. */
export function describe(bar: Bar, clock: Clock): string[] {
  return [
    `${bar.order}: ${bar.step} on ${bar.machine.id}`,
    clock.between(bar.start, bar.end),
    bar.changeover && `Changeover ${clock.between(...bar.changeover)}`,
    bar.state && titleOf(bar.state),
    bar.job.lateness > 0 && `The order is ${clock.length(bar.job.lateness)} late`,
  ].filter(line => typeof line === "string");
}
