import { faultList, hint, table } from "../dom/controls.js";
import { byId, h, render, type Child } from "../dom/elements.js";
import { faultsOf, get, isOutdated } from "../service/api.js";
import type { Hold, Outcome } from "../service/documents.js";
import { catchUp } from "../state/loading.js";
import type { Job, Plan } from "../state/plan.js";
import { effect, oneAtATime } from "../state/signal.js";
import { selection, view } from "../state/state.js";
import type { Clock } from "../words/clock.js";
import { number, retell } from "../words/units.js";

const mostCauses = 6;

const causes: Record<string, (hold: Hold) => string> = {
  "release": () => "Not yet released",
  "earlier-order": hold => `Waiting for order ${hold.order}`,
  "other-order": hold => `Behind other orders on ${hold.machine}`,
  "machine-reserved": hold => `${hold.machine} is kept for other work`,
  "changeover": hold => `Changeovers on ${hold.machine}`,
  "crew": hold => `Waiting for crew ${hold.crew}`,
  "closed-time": () => "Closed time",
  "downtime": hold => `${hold.machine} is down`,
  "pin": hold => `A pinned start on ${hold.machine}`,
  "work": () => "Its own work",
  "wait": () => "Waits after its steps",
};

/** Shows the selected order, and why it is late if it is. */
export function showOrder(): void {
  effect([view, selection], oneAtATime(async () => {
    const plan = view.value?.plan;
    const job = selection.value && plan?.jobs.get(selection.value.order);
    render(byId("order"), plan && job
      ? [heading(job, plan.clock), job.lateness > 0 && await whyLate(job, plan), steps(job, plan.clock)]
      : [h("h2", {}, "Order"), hint("Choose an order in the chart or a list to see its steps, and why it is late.")]);
  }));
}

function heading(job: Job, clock: Clock): Child {
  const facts = [
    job.product && `${number(job.quantity)} × ${job.product}`,
    job.due !== undefined && `due ${clock.at(job.due)}`,
    `complete ${clock.at(job.completion)}`,
  ];
  return [
    h("h2", {}, job.id, " ", job.due !== undefined && (job.lateness > 0
      ? h("span", { class: "count bad" }, `${clock.length(job.lateness)} late`)
      : h("span", { class: "count" }, "on time"))),
    hint(facts.filter(Boolean).join(" · ")),
  ];
}

async function whyLate(job: Job, { timeline: { rank, version }, clock }: Plan): Promise<Child> {
  try {
    const { why = "", chain = [] } = await get<Outcome>(`schedules/${rank}/outcome`, { version, order: job.id });
    const sums = [...Map.groupBy(chain, hold => causes[hold.cause]?.(hold) ?? hold.cause)]
      .map(([cause, holds]) => ({ cause, minutes: holds.reduce((sum, hold) => sum + hold.minutes, 0) }))
      .sort((a, b) => b.minutes - a.minutes);
    return [
      h("p", {}, clock.isPlain ? why : retell(why)),
      h("dl", { class: "values causes" }, sums.slice(0, mostCauses).map(({ cause, minutes }) =>
        h("div", { style: `--share: ${(100 * minutes / sums[0]!.minutes).toFixed(1)}%` },
          h("dt", {}, cause), h("dd", {}, h("b", {}, clock.length(minutes)))))),
    ];
  } catch (reason) {
    if (!isOutdated(reason)) return faultList(faultsOf(reason));
    catchUp();
    return null;
  }
}

function steps(job: Job, clock: Clock): Child {
  return table("Steps", ["Step", "Machine", "When"], job.bars, 100,
    bar => [bar.state ? `${bar.step} (${bar.state})` : bar.step, bar.machine.id, clock.between(bar.start, bar.end)]);
}
