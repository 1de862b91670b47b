import { hint } from "../dom/controls.js";
import { h, type Child } from "../dom/elements.js";
import type { Preference, ReferencePoint, Values } from "../service/documents.js";
import type { Objective } from "../words/units.js";
import { amountField, levelOf, levels } from "./fields.js";
import { steer } from "./steering.js";

/** The reference point. Where a preference has none, it lies at the best that each objective reaches. */
export function targetOf(preference: Preference, objectives: Objective[]): Values {
  const aspiration = preference.kind === "reference-point" ? preference.aspiration : {};
  return objectives.map(objective => levelOf(aspiration, objective) ?? objective.best);
}

/** Moves the reference point. A reservation moves with its aspiration, which it must stay behind. */
export function aimedAt(target: Values, preference: Preference, objectives: Objective[]): ReferencePoint {
  const aspiration = levels(objectives, (_, i) => target[i]!);
  if (preference.kind !== "reference-point") return { kind: "reference-point", aspiration };
  const before = targetOf(preference, objectives);
  const reservation = objectives.flatMap((objective, i) => {
    const level = levelOf(preference.reservation, objective);
    return level === undefined ? [] : [[objective.name, level + target[i]! - before[i]!] as const];
  });
  return { ...preference, aspiration, reservation: Object.fromEntries(reservation) };
}

export function targetEditor(preference: Preference, objectives: Objective[]): Child {
  const target = targetOf(preference, objectives);
  return [
    hint("Say what you hope for, here or by dragging ◆ in the plot. The schedule that comes nearest ranks first."),
    h("div", { class: "fields" }, objectives.map((objective, i) => h("label", {},
      h("span", {}, objective.title),
      amountField(`Target for ${objective.title}`, objective, target[i]!,
        value => steer(aimedAt(target.with(i, value), preference, objectives)))))),
  ];
}
