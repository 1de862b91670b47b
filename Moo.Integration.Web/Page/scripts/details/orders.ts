import { button, hint, table } from "../dom/controls.js";
import type { Child } from "../dom/elements.js";
import type { Plan } from "../state/plan.js";
import { selection } from "../state/state.js";
import { count } from "../words/units.js";

export const mostRows = 200;

/** Selects an order, or one of its steps, in the chart. */
export function orderLink(order: string, step?: string): HTMLElement {
  const isSelected = selection.value?.order === order && (step === undefined || selection.value.step === step);
  return button(order, () => selection.value = { order, step }, { "class": "link", "aria-pressed": isSelected });
}

export function lateOrders({ late, jobs, clock }: Plan): Child {
  return late.length === 0
    ? hint(`None of ${count(jobs.size, "order")} is late in this schedule.`)
    : table("Late orders", ["Order", "Product", "Due", "Late by"], late, mostRows,
      job => [orderLink(job.id), job.product, clock.at(job.due!), clock.length(job.lateness)]);
}
