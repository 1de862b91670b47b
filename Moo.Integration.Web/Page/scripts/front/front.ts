import { button, dropDown, switches } from "../dom/controls.js";
import { byId, render, type Child } from "../dom/elements.js";
import { modelOf } from "../preference/levels.js";
import { discard, steer, tryOut } from "../preference/steering.js";
import { aimedAt, targetOf } from "../preference/target.js";
import { showRank } from "../schedules/cards.js";
import type { Preference, Solution, Values } from "../service/documents.js";
import { effect, Signal } from "../state/signal.js";
import { connection, draft, preview, view, type View } from "../state/state.js";
import { objectivesOf, type Objective } from "../words/units.js";
import { Axis } from "./axes.js";
import { handleOf, placed, type Aiming } from "./handles.js";
import { parallel, scatter, type Plot } from "./plots.js";

const mostMarkers = 9;

/** The objectives across and up, or null for all side by side. */
const pair = new Signal<[number, number] | null>(null);

/** The axes stand still while the target moves, whatever versions come. */
const heldAxes = new Signal<Axis[] | null>(null);

/** Plots the trade-offs, with the ranked schedules and the planner's target. */
export function showFront(): void {
  let chart: echarts.Chart | undefined;
  new ResizeObserver(() => chart?.resize()).observe(byId("plot"));
  effect([connection], () => heldAxes.value && cancel());
  effect([view, draft, preview, pair, heldAxes, connection], () => {
    byId("trade-offs").hidden = (view.value?.summary.objectives.length ?? 0) < 2;
    if (view.value !== null && byId("plot").offsetWidth > 0) draw(chart ??= echarts.init(byId("plot")), view.value);
  });
}

function draw(chart: echarts.Chart, { summary, plan }: View): void {
  const [objectives, preference] = [objectivesOf(summary), draft.value ?? summary.preference];
  const [target, profiles] = [targetOf(preference, objectives), profilesOf(preference, objectives)];
  const held = heldAxes.value?.length === objectives.length ? heldAxes.value : null;
  const axes = held ?? objectives.map((objective, i) => new Axis(objective, i, [target, ...profiles]));
  const [plot, aiming] = [plotOf(axes), aimingOf(preference, objectives, axes)];
  const [ranked, shownRank] = [preview.value ?? summary.solutions, preview.value ? 1 : plan.timeline.rank];
  const shown = ranked[shownRank - 1]!.values;
  const content = { objectives, front: summary.front, shown, profiles, target: aiming.isSet ? target : undefined };
  chart.setOption(plot.option(content), { notMerge: true });

  const { top, right, bottom, left } = plot.margins;
  byId("overlay").style.inset = `${top}px ${right}px ${bottom}px ${left}px`;
  render(byId("overlay"),
    connection.value === "live" && plot.handles(target).map(handle => handleOf(handle, aiming)),
    markers(ranked.slice(0, mostMarkers), shownRank, plot));
  render(byId("plot-choice"), objectives.length > 2 && choice(objectives));
}

function plotOf(axes: Axis[]): Plot {
  const [across, up] = (axes.length === 2 ? [0, 1] : pair.value ?? []).map(i => axes[i]);
  return across && up ? scatter(across, up) : parallel(axes);
}

function profilesOf(preference: Preference, objectives: Objective[]): Values[] {
  const profiles = preference.kind === "rmp" ? modelOf(preference, objectives).profiles : [];
  return profiles.map(profile => objectives.map(objective => profile[objective.name]!));
}

function aimingOf(preference: Preference, objectives: Objective[], axes: Axis[]): Aiming {
  return {
    target: targetOf(preference, objectives),
    isSet: preference.kind === "reference-point",
    move(target) {
      heldAxes.value = axes;
      tryOut(aimedAt(target, preference, objectives));
    },
    drop() {
      heldAxes.value = null;
      if (draft.value) steer(draft.value, "The target is in force.");
    },
    cancel,
  };
}

function cancel(): void {
  heldAxes.value = null;
  discard();
}

// The cards do the same for the keyboard, so these stay out of its way.
function markers(ranked: Solution[], shownRank: number, plot: Plot): Child {
  return ranked.map(({ rank, values }, i) => button(rank, () => showRank(rank), {
    "class": rank === shownRank ? "rank shown" : "rank",
    "style": `${placed(plot.marker(values, (i + 0.5) / ranked.length))}; z-index: ${mostMarkers - i}`,
    "tabindex": -1,
    "aria-hidden": true,
  }));
}

function choice(objectives: Objective[]): Child {
  const [chosen, options] = [pair.value, objectives.map(({ title }, i): [number, string] => [i, title])];
  const picker = (label: string, side: number): Child => chosen && dropDown(label, options, chosen[side],
    i => pair.value = (chosen.includes(i!) ? chosen.toReversed() : chosen.with(side, i!)) as [number, number]);
  return [
    switches("Plot", [[false, "All goals"], [true, "Two"]], chosen !== null, two => pair.value = two ? [0, 1] : null),
    picker("Goal across", 0),
    picker("Goal upwards", 1),
  ];
}
