import { button, dropDown, hint } from "../dom/controls.js";
import { h, type Child } from "../dom/elements.js";
import type { Levels, Preference, Rmp } from "../service/documents.js";
import { roundStep, type Objective } from "../words/units.js";
import { amountField, levelOf, levels } from "./fields.js";
import { steer } from "./steering.js";

type Model = Required<Rmp>;

/** An RMP model with every part spelt out. For another preference, it is a first suggestion. */
export function modelOf(preference: Preference, objectives: Objective[]): Model {
  const { profiles, weights, order } = preference.kind === "rmp" ? preference : suggestion(objectives);
  const weightOf = (objective: Objective): number =>
    levelOf(weights, objective) ?? (levelOf(profiles[0], objective) === undefined ? 0 : 1);
  return {
    kind: "rmp",
    weights: levels(objectives, weightOf),
    profiles: profiles.map(profile => levels(objectives, objective => levelOf(profile, objective) ?? objective.worst)),
    order: order ?? profiles.map((_, h) => h + 1),
  };
}

export function levelsEditor(preference: Preference, objectives: Objective[]): Child {
  const model = modelOf(preference, objectives);
  const numbers = model.profiles.map((_, h) => h + 1);
  return [
    hint("A schedule scores the weights of the goals on which it meets a profile. The profile that is checked first "
      + "decides, and the others break ties."),
    h("div", { class: "scrolls" }, h("table", { class: "levels" },
      h("thead", {}, h("tr", {},
        ["Goal", "Weight", ...numbers.map(n => `Profile ${n}`)].map(head => h("th", { scope: "col" }, head)))),
      h("tbody", {},
        objectives.map(objective => rowOf(objective, model)),
        numbers.length > 1 && h("tr", {},
          h("th", { scope: "row", colspan: 2 }, "Checked"), numbers.map(n => h("td", {}, turnOf(n, model))))))),
    h("div", { class: "row" },
      preference.kind !== "rmp" && button("Use these", () => steer(model), { class: "small primary" }),
      button("Add a stricter profile", () => steer(withStricter(model, objectives)), { class: "small" }),
      numbers.length > 1 && button("Remove the last", () => steer(withoutLast(model)), { class: "small" })),
  ];
}

function rowOf(objective: Objective, model: Model): HTMLElement {
  const { name, title } = objective;
  const weight = amountField(`Weight of ${title}`, null, model.weights[name]!,
    value => steer({ ...model, weights: { ...model.weights, [name]: value } }));
  const fields = model.profiles.map((profile, at) => amountField(
    `${title} in profile ${at + 1}`, objective, profile[name]!, value => steer(withLevel(model, at, name, value))));
  return h("tr", {}, h("th", { scope: "row" }, title), [weight, ...fields].map(field => h("td", {}, field)));
}

function turnOf(profile: number, model: Model): HTMLElement {
  const turns = model.order.map((_, i): [number, string] => [i, ["first", "second", "third"][i] ?? `no. ${i + 1}`]);
  return dropDown(`When profile ${profile} is checked`, turns, model.order.indexOf(profile),
    turn => steer({ ...model, order: model.order.filter(other => other !== profile).toSpliced(turn, 0, profile) }));
}

/** Profiles must grow stricter, so a level pushes along those that it passes. */
function withLevel(model: Model, at: number, name: string, value: number): Model {
  const pushed = (level: number, h: number): number =>
    h < at ? Math.max(level, value) : h > at ? Math.min(level, value) : value;
  const profiles = model.profiles.map((profile, h) => ({ ...profile, [name]: pushed(profile[name]!, h) }));
  return { ...model, profiles };
}

function withStricter(model: Model, objectives: Objective[]): Model {
  const last = model.profiles.at(-1)!;
  const profile = levels(objectives, objective =>
    Math.min(last[objective.name]!, rounded((last[objective.name]! + objective.best) / 2, objective)));
  return { ...model, profiles: [...model.profiles, profile], order: [...model.order, model.profiles.length + 1] };
}

function withoutLast(model: Model): Model {
  const { profiles, order } = model;
  return { ...model, profiles: profiles.slice(0, -1), order: order.filter(number => number < profiles.length) };
}

function suggestion(objectives: Objective[]): Rmp {
  const at = (share: number): Levels =>
    levels(objectives, objective => rounded(objective.best + share * (objective.worst - objective.best), objective));
  return { kind: "rmp", profiles: [at(0.6), at(0.25)] };
}

function rounded(value: number, { best, worst, unit }: Objective): number {
  const step = roundStep(Math.max(1, (worst - best) / 20), unit === "min");
  return Math.ceil(value / step) * step;
}
