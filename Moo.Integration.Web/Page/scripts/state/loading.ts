import { toast } from "../dom/toast.js";
import { faultsOf, get, isOutdated, Refusal } from "../service/api.js";
import type { Changes, Summary, Timeline } from "../service/documents.js";
import { Plan } from "./plan.js";
import { effect, oneAtATime } from "./signal.js";
import { comparedRank, failure, isComparing, isPaused, shownRank, status, view, type View } from "./state.js";

let isReloading = true;

/** Brings the view in line with the newest version, and with what the planner has asked to see. */
const load = oneAtATime(async () => {
  try {
    const held = isReloading && !isPaused.value ? null : view.value;
    const summary = await summaryToShow();
    if (summary !== null) view.value = await viewOf(summary, held);
    failure.value = [];
  } catch (reason) {
    if (isOutdated(reason)) catchUp();
    else if (!(reason instanceof Refusal && reason.status === 0)) failure.value = faultsOf(reason);
  }
});

export function keepLoaded(): void {
  effect([status, isPaused, shownRank, comparedRank, isComparing], load);
}

/** Loads everything again. A service that has started anew may use a version's number for other schedules. */
export function reload(): void {
  isReloading = true;
  load();
}

export function resume(): void {
  isPaused.value = false;
  reload();
}

/** For when the service no longer has the version on the screen. */
export function catchUp(): void {
  if (isPaused.value) toast("The paused version is too old to show more of, so this is the newest.");
  resume();
}

async function summaryToShow(): Promise<Summary | null> {
  const [shown, newest] = [view.value?.summary ?? null, status.value];
  const isCurrent = !isReloading && shown?.version === newest?.version && shown?.sequence === newest?.sequence;
  if (!newest?.version || isCurrent || (isPaused.value && shown !== null)) return shown;
  const summary = await get<Summary>("schedules");
  isReloading = false;
  return summary;
}

/** A message that changes nothing brings a new summary of the same version, whose plan need not be fetched again. */
async function viewOf(summary: Summary, held: View | null): Promise<View> {
  const { version } = summary;
  const within = (rank: number | null): number =>
    rank !== null && rank <= summary.solutions.length ? rank : summary.inForce;
  const [rank, from] = [within(shownRank.value), within(comparedRank.value)];
  const same = held?.summary.version === version && held.plan.timeline.rank === rank ? held : null;
  const [plan, changes] = await Promise.all([
    same?.plan ?? get<Timeline>(`schedules/${rank}/timeline`, { version }).then(timeline => new Plan(timeline)),
    !isComparing.value || from === rank ? null
      : same?.changes?.from === from ? same.changes
      : get<Changes>(`schedules/${rank}/changes`, { version, from }),
  ]);
  return same?.summary === summary && same.changes === changes ? same : { summary, plan, changes };
}
