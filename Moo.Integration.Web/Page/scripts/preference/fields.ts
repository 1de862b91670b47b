import { h } from "../dom/elements.js";
import type { Levels } from "../service/documents.js";
import { editable, parseAmount, type Objective } from "../words/units.js";
import { faults } from "./steering.js";

/** An objective's level. The service matches names in any letter case. */
export function levelOf(levels: Levels | undefined, objective: Objective): number | undefined {
  return Object.entries(levels ?? {}).find(([name]) => name.toLowerCase() === objective.name.toLowerCase())?.[1];
}

export function levels(objectives: Objective[], level: (objective: Objective, i: number) => number): Levels {
  return Object.fromEntries(objectives.map((objective, i) => [objective.name, level(objective, i)]));
}

/** A field for an amount of an objective, or for a plain number. */
export function amountField(
  label: string, objective: Objective | null, value: number, change: (value: number) => void): HTMLElement {
  const isDuration = objective?.unit === "min";
  const shown = (amount: number): string => objective ? editable(objective, amount) : `${amount}`;
  const onchange = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const typed = parseAmount(field.value, isDuration);
    const example = isDuration ? "a time such as 90 min, 2.5 h or 1 d 4 h" : "a number such as 1250 or 1.25";
    field.setCustomValidity(typed === null ? `Write ${example}.` : "");
    if (typed === null) {
      faults.value = [{ path: label, message: field.validationMessage }];
    } else {
      field.value = field.defaultValue = shown(typed);
      change(typed);
    }
  };
  return h("input", { "aria-label": label, value: shown(value), onchange, autocomplete: "off", size: 3 });
}
