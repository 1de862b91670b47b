import { dropDown, hint, table } from "../dom/controls.js";
import { h, type Child } from "../dom/elements.js";
import type { Changes, Finish } from "../service/documents.js";
import { comparedRank, type View } from "../state/state.js";
import type { Clock } from "../words/clock.js";
import { count } from "../words/units.js";
import { mostRows, orderLink } from "./orders.js";

type Step = Changes["operations"][number];

export function changesInBrief({ operations, orders }: Changes): string {
  const steps = (kind: Step["change"]): string => count(operations.filter(step => step.change === kind).length, "step");
  const turning = (late: boolean): number =>
    orders.filter(({ before, after }) => isLate(before) !== late && isLate(after) === late).length;
  return `${steps("machine")} on another machine, ${steps("sequence")} in another sequence, ${steps("time")} only `
    + `shifted. ${count(turning(true), "order")} newly late, ${turning(false)} no longer late.`;
}

/** What differs between the schedule on the screen and another. */
export function comparison({ summary, plan, changes }: View): Child {
  const ranks = summary.solutions.map(({ rank }): [number | null, string] =>
    rank === summary.inForce ? [null, `rank ${rank}, in force`] : [rank, `rank ${rank}`]);
  const chosen = ranks.some(([rank]) => rank === comparedRank.value) ? comparedRank.value : null;
  return [
    h("p", { class: "row" },
      `Rank ${plan.timeline.rank} against`, dropDown("Compare with", ranks, chosen, rank => comparedRank.value = rank)),
    changes === null ? hint("Show one schedule and compare it with another.") : [
      hint(changesInBrief(changes), " The chart fades what keeps its machine and sequence."),
      table("Changes", ["Order", "What changes"], rowsOf(changes, plan.clock), mostRows, cells => cells()),
    ],
  ];
}

/** The weightiest first: orders that turn late or on time, then other machines, then other sequences. */
function rowsOf({ operations, orders }: Changes, clock: Clock): (() => Child[])[] {
  const turned = orders.filter(({ before, after }) => isLate(before) !== isLate(after));
  const steps = (["machine", "sequence", "time"] as const).flatMap(kind => operations.filter(op => op.change === kind));
  return [
    ...turned.map(({ order, before, after }) => () => [orderLink(order), isLate(after)
      ? h("b", { class: "worse" }, `Becomes ${clock.length(after.lateness!)} late`)
      : h("b", { class: "better" }, `On time instead of ${clock.length(before.lateness!)} late`)]),
    ...steps.map(step => () => [orderLink(step.order, step.step), inWords(step, clock)]),
  ];
}

function inWords({ step, change, before, after }: Step, clock: Clock): string {
  const by = after.start - before.start;
  const when = by === 0 ? "at the same time" : `${clock.length(Math.abs(by))} ${by < 0 ? "earlier" : "later"}`;
  return change === "machine" ? `${step} moves from ${before.machine} to ${after.machine}, ${when}`
    : change === "sequence" ? `${step} follows other work on ${after.machine}, ${when}`
    : `${step} starts ${when}`;
}

function isLate({ lateness }: Finish): boolean {
  return (lateness ?? 0) > 0;
}
