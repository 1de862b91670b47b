import { switches } from "../dom/controls.js";
import { byId, render } from "../dom/elements.js";
import type { Bar } from "../state/plan.js";
import { effect, Signal } from "../state/signal.js";
import { search, selection, view, type View } from "../state/state.js";
import { count } from "../words/units.js";
import { Chart } from "./chart.js";
import { legend } from "./legend.js";
import type { Scene } from "./painter.js";
import { rowsOf, type Grouping } from "./rows.js";

/** Shows the schedule as a Gantt chart, with its grouping, search and zoom. */
export function showGantt(): void {
  const [chart, grouping] = [new Chart(), new Signal<Grouping>("machine")];
  const scene = new Signal<Scene | null>(null);
  const found = new Signal<Bar[] | null>(null);

  byId("legend").append(...legend());
  byId("zoom-in").onclick = () => chart.zoom(2);
  byId("zoom-out").onclick = () => chart.zoom(0.5);
  byId("zoom-fit").onclick = () => chart.zoom(0);
  listenForSearch(found);

  effect([view, grouping, search], () => {
    if (view.value === null) return;
    const { plan, summary } = view.value;
    found.value = search.value.trim() === "" ? null : plan.find(search.value);
    const matches = found.value && new Set(found.value);
    scene.value = { plan, rows: rowsOf(plan, grouping.value, matches), lit: matches ?? changed(view.value) };
    render(byId("gantt-title"), `Rank ${plan.timeline.rank}`, plan.timeline.rank === summary.inForce && ", in force");
    render(byId("found"), found.value && `${count(found.value.length, "step")} found`);
    render(byId("grouping"), switches<Grouping>(
      "Rows", [["machine", "By machine"], ["order", "By order"]], grouping.value, rows => grouping.value = rows));
  });
  effect([scene, selection], () => {
    const selected = selectedBar();
    const before = view.value?.changes?.operations
      .find(({ order, step }) => order === selected?.order && step === selected.step)?.before;
    if (scene.value !== null) chart.show({ ...scene.value, selected, before });
  });
  effect([selection], () => {
    const selected = selectedBar();
    if (selected) chart.reveal(selected);
  });
}

function selectedBar(): Bar | undefined {
  return selection.value ? view.value?.plan.bar(selection.value.order, selection.value.step) : undefined;
}

/** What runs on another machine or in another sequence than in the plan that this one is compared with. */
function changed({ plan, changes }: View): Set<Bar> | null {
  const moved = changes?.operations.filter(({ change }) => change !== "time");
  return moved ? new Set(moved.flatMap(({ order, step }) => plan.bar(order, step) ?? [])) : null;
}

/** Enter goes to the next step that was found, and Shift+Enter to the one before. */
function listenForSearch(found: Signal<Bar[] | null>): void {
  const field = byId<HTMLInputElement>("search");
  field.oninput = () => search.value = field.value;
  field.onkeydown = ({ key, shiftKey }) => {
    const [bars, selected] = [found.value ?? [], selectedBar()];
    const at = selected ? bars.indexOf(selected) : -1;
    if (key === "Enter") selection.value = bars.at(shiftKey ? Math.max(0, at) - 1 : (at + 1) % bars.length) ?? null;
  };
}
