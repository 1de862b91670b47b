import { switches, table } from "../dom/controls.js";
import { byId, h, render, type Child } from "../dom/elements.js";
import { effect, Signal } from "../state/signal.js";
import { comparedRank, isComparing, selection, view, type View } from "../state/state.js";
import { number, retell } from "../words/units.js";
import { comparison } from "./changes.js";
import { lateOrders, mostRows } from "./orders.js";

type Tab = "late" | "changes" | "unscheduled" | "notes";

/** Shows one of the lists under the chart. */
export function showLists(): void {
  const wanted = new Signal<Tab | null>(null);
  effect([view, wanted, selection, comparedRank], () => {
    if (view.value === null) return;
    const tabs = tabsOf(view.value);
    const usual = view.value.plan.jobs.size === 0 && view.value.summary.unscheduled.length > 0 ? "unscheduled" : "late";
    const tab = tabs.find(([each]) => each === wanted.value)?.[0] ?? usual;
    isComparing.value = tab === "changes";
    render(byId("lists"), switches("List", tabs, tab, each => wanted.value = each), content(tab, view.value));
  });
}

function tabsOf({ plan, summary: { unscheduled, notes = [] } }: View): [Tab, Child][] {
  const counted = (name: string, many: number, isBad = true): Child =>
    [name, " ", h("span", { class: isBad && many > 0 ? "count bad" : "count" }, number(many))];
  const tabs: [Tab, Child][] = [["late", counted("Late orders", plan.late.length)], ["changes", "Changes"]];
  if (unscheduled.length > 0) tabs.push(["unscheduled", counted("Not planned", unscheduled.length)]);
  if (notes.length > 0) tabs.push(["notes", counted("Notes", notes.length, false)]);
  return tabs;
}

function content(tab: Tab, shown: View): Child {
  const { unscheduled, notes = [] } = shown.summary;
  switch (tab) {
    case "late": return lateOrders(shown.plan);
    case "changes": return comparison(shown);
    case "notes": return table("Notes", ["What was assumed"], notes, mostRows, note => [note]);
    case "unscheduled":
      return table("Not planned", ["Order", "Why"], unscheduled, mostRows, left => [left.order, retell(left.reason)]);
  }
}
