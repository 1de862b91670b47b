import type { Fault } from "../service/documents.js";
import { count } from "../words/units.js";
import { h, type Child } from "./elements.js";

const mostFaults = 50;

export function button(label: Child, onclick: () => void, attributes: Parameters<typeof h>[1] = {}): HTMLElement {
  return h("button", { type: "button", onclick, ...attributes }, label);
}

/** Buttons of which one is pressed. */
export function switches<T>(
  label: string, options: [T, Child][], chosen: T, choose: (value: T) => void): HTMLElement {
  return h("div", { class: "switches", role: "group", "aria-label": label },
    options.map(([value, text]) => button(text, () => choose(value), { "aria-pressed": value === chosen })));
}

export function dropDown<T>(label: string, options: [T, string][], chosen: T, choose: (value: T) => void): HTMLElement {
  const onchange = (event: Event): void => choose(options[(event.target as HTMLSelectElement).selectedIndex]![0]);
  return h("select", { "aria-label": label, onchange },
    options.map(([value, text], i) => h("option", { value: i, selected: value === chosen }, text)));
}

export function faultList(faults: Fault[]): Child {
  return faults.length > 0 && h("div", { class: "faults", role: "alert" },
    h("ul", { tabindex: faults.length > 4 && 0 },
      faults.slice(0, mostFaults).map(fault => h("li", {}, fault.path && h("b", {}, `${fault.path}: `), fault.message)),
      faults.length > mostFaults && h("li", {}, `And ${count(faults.length - mostFaults, "more fault")}.`)));
}

/** A table of the first of some items, which says how many it leaves out. */
export function table<T>(label: string, heads: Child[], items: T[], most: number, cells: (item: T) => Child[]): Child {
  return [
    h("div", { class: "scrolls", role: "region", "aria-label": label, tabindex: 0 },
      h("table", {},
        h("thead", {}, h("tr", {}, heads.map(head => h("th", { scope: "col" }, head)))),
        h("tbody", {}, items.slice(0, most).map(item => h("tr", {}, cells(item).map(cell => h("td", {}, cell))))))),
    items.length > most && hint(`These are the first ${most} of ${count(items.length, "row")}.`),
  ];
}

export function hint(...text: Child[]): HTMLElement {
  return h("p", { class: "hint" }, text);
}
