import { button, hint } from "../dom/controls.js";
import { h, type Child } from "../dom/elements.js";
import { valueList } from "../schedules/values.js";
import type { Choice, Learned, Values } from "../service/documents.js";
import { amount, count, retell, type Objective } from "../words/units.js";

/** What has been learned, in words, with the choices that it goes against. */
export function modelInWords(learned: Learned | null, objectives: Objective[], forget: (id: number) => void): Child {
  if (!learned?.model) {
    return hint(learned ? "Nothing is learned yet. Your answers here count, and so do your picks." : "Thinking…");
  }

  const { description, best, confidence, contradictions } = learned.model;
  return [
    h("h3", {}, `What Moo has learned from ${count(learned.choices, "choice")}`),
    h("div", { class: "learned" },
      h("ul", {}, description.map(sentence => h("li", {}, retell(sentence, objectives)))),
      h("div", {},
        hint(`It ranks this first, as do ${Math.round(100 * confidence)}% of the models that fit your choices.`),
        valueList(objectives, best))),
    contradictions.length > 0 && h("div", { class: "banner" },
      h("b", {}, `It goes against ${count(contradictions.length, "choice")} of yours:`),
      h("ul", {}, contradictions.map(choice => h("li", {},
        inWords(choice, objectives), " ", button("Forget it", () => forget(choice.id), { class: "link" }))))),
  ];
}

function inWords({ kind, chosen, others }: Choice, objectives: Objective[]): string {
  const said = (values: Values): string => objectives.map((each, i) => amount(each, values[i]!)).join(" / ");
  return kind === "tie" ? `${said(chosen)} is as good as ${said(others[0]!)}.`
    : others.length === 1 ? `${said(chosen)} is better than ${said(others[0]!)}.`
    : `${said(chosen)} was picked over ${count(others.length, "other")}.`;
}
