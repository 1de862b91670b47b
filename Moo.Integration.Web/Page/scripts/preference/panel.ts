import { button, faultList, hint, switches } from "../dom/controls.js";
import { byId, h, render, type Child } from "../dom/elements.js";
import type { Preference } from "../service/documents.js";
import { effect, Signal } from "../state/signal.js";
import { connection, draft, view } from "../state/state.js";
import { objectivesOf, titleOf, type Objective } from "../words/units.js";
import { levelsEditor } from "./levels.js";
import { discard, faults, steer } from "./steering.js";
import { targetEditor } from "./target.js";

type Kind = Preference["kind"];

const names: Record<Kind, string> = {
  "balanced": "Balanced",
  "reference-point": "Target",
  "rmp": "Profiles",
  "weights": "Weights",
  "lexicographic": "Priorities",
};

/** Shows the preference in force, and an editor for each kind. Looking at another kind changes nothing. */
export function showPreference(): void {
  const opened = new Signal<Kind | null>(null);
  let drafted: Kind | undefined;
  effect([draft], () => {
    // A draft brings its own editor forward, but not again as it changes.
    if (draft.value !== null && draft.value.kind !== drafted) opened.value = null;
    drafted = draft.value?.kind;
  });
  effect([view, draft, opened, faults, connection], () => {
    if (view.value === null) return;
    const { summary } = view.value;
    const preference = draft.value ?? summary.preference;
    const kinds = [...new Set<Kind>(["balanced", "reference-point", "rmp", preference.kind])];
    const label = (kind: Kind): string => kind === summary.preference.kind ? `✓ ${names[kind]}` : names[kind];
    const kind = opened.value ?? preference.kind;
    render(byId("preference"),
      switches("Kind of preference", kinds.map(each => [each, label(each)]), kind, each => opened.value = each),
      h("fieldset", { disabled: connection.value !== "live" }, editor(kind, preference, objectivesOf(summary))),
      faultList(faults.value),
      faults.value.length > 0 && button("Back to the preference in force", revert, { class: "small" }));
  });
}

function revert(): void {
  byId("preference").querySelectorAll("input").forEach(field => field.setCustomValidity(""));
  discard();
}

function editor(kind: Kind, preference: Preference, objectives: Objective[]): Child {
  if (kind === "reference-point") return targetEditor(preference, objectives);
  if (kind === "rmp") return levelsEditor(preference, objectives);
  if (kind === "balanced") {
    return [
      hint("Every goal counts the same. The schedule whose weakest goal is nearest to its best ranks first."),
      preference.kind !== kind && button("Use this", () => steer({ kind }), { class: "small primary" }),
    ];
  }

  const weights = Object.entries(preference.kind === "weights" ? preference.weights ?? {} : {});
  return hint(preference.kind === "lexicographic"
    ? `${preference.order.map(titleOf).join(", then ")}.`
    : `A weighted sum. ${weights.map(([name, weight]) => `${titleOf(name)}: ${weight}.`).join(" ")}`);
}
