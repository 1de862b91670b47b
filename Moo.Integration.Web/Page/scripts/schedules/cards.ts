import { button } from "../dom/controls.js";
import { byId, h, render, type Child } from "../dom/elements.js";
import { steer } from "../preference/steering.js";
import type { Solution, Summary } from "../service/documents.js";
import { effect, Signal } from "../state/signal.js";
import { connection, preview, shownRank, view, type View } from "../state/state.js";
import { count, objectivesOf, retell, type Objective } from "../words/units.js";
import { openPick } from "./pick.js";
import { valueList } from "./values.js";

const isBrief = new Signal(true);

/** Shows the ranked schedules side by side. */
export function showCards(): void {
  effect([view, preview, connection, isBrief], () => {
    if (view.value === null) return;
    const [shown, objectives] = [view.value, objectivesOf(view.value.summary)];
    const solutions = preview.value ?? shown.summary.solutions;
    render(byId("ranking"), caption(shown));
    render(byId("reasons"), button(
      isBrief.value ? "Full reasons" : "Short reasons", () => isBrief.value = !isBrief.value, { class: "link" }));
    byId("cards").style.maxWidth = `${470 * solutions.length}px`;
    render(byId("cards"), solutions.map(solution => card(solution, objectives, shown)));
  });
}

export function showRank(rank: number): void {
  shownRank.value = rank === view.value?.summary.inForce ? null : rank;
}

function caption({ summary }: View): Child {
  const left = summary.unscheduled.length;
  return [left > 0 && h("b", { class: "worse" }, `${count(left, "order")} cannot be planned. `), howRanked(summary)];
}

function howRanked(summary: Summary): Child {
  const tradeOffs = `${count(summary.front.length, "trade-off")}${summary.proven ? ", proven complete" : ""}`;
  return preview.value !== null ? "Ranked by your new preference."
    : summary.picked ? [
      `The best of ${tradeOffs}. Your pick stays in force. `,
      button("Follow rank 1 again", () => steer(summary.preference, "Rank 1 is in force again."), { class: "link" }),
    ]
    : `The best of ${tradeOffs}. Rank 1 is in force unless you pick another. A longer bar is better.`;
}

function card(solution: Solution, objectives: Objective[], shown: View): HTMLElement {
  const [{ rank }, isPreview] = [solution, preview.value !== null];
  const isShown = !isPreview && rank === shown.plan.timeline.rank;
  const why = retell(solution.why, objectives);
  const onclick = (): void => { if (!isPreview) showRank(rank); };
  return h("li", { class: `card${isShown ? " shown" : ""}${isPreview ? " preview" : ""}`, onclick },
    h("div", { class: "head" },
      button(["Rank ", h("span", { class: "rank" }, rank)], onclick,
        { class: "quiet", "aria-pressed": isShown, "aria-label": `Show rank ${rank}`, disabled: isPreview }),
      !isPreview && standing(solution, shown)),
    valueList(objectives, solution.values),
    h("p", { class: isBrief.value ? "why brief" : "why" }, why));
}

function standing(solution: Solution, { summary }: View): HTMLElement {
  const isInForce = solution.rank === summary.inForce;
  const pick = (label: string): HTMLElement => button(label, () => openPick(summary, solution),
    { class: "small", "aria-label": `${label} rank ${solution.rank}`, disabled: connection.value !== "live" });
  return h("span", { class: "standing-by" },
    isInForce && h("span", { class: "in-force" }, summary.picked ? "✓ Picked, in force" : "✓ In force"),
    !isInForce ? pick("Pick") : !summary.picked && pick("Keep"));
}
