import { h, type Child } from "../dom/elements.js";
import type { Values } from "../service/documents.js";
import { amount, type Objective } from "../words/units.js";

/** A schedule's values. Each bar shows where the value lies between the front's worst and its best. */
export function valueList(objectives: Objective[], values: Values, against?: Values): HTMLElement {
  return h("dl", { class: "values" }, objectives.map((objective, i) => {
    const [value, range] = [values[i]!, objective.worst - objective.best];
    const share = range > 0 ? Math.min(1, Math.max(0, (objective.worst - value) / range)) : 1;
    return h("div", { style: `--share: ${(4 + 96 * share).toFixed(1)}%` },
      h("dt", {}, objective.title),
      h("dd", {}, against && difference(objective, value - against[i]!), h("b", {}, amount(objective, value))));
  }));
}

function difference(objective: Objective, by: number): Child {
  return by !== 0 && h("span", { class: by < 0 ? "better" : "worse" },
    `${amount(objective, Math.abs(by))} ${by < 0 ? "less" : "more"}`);
}
