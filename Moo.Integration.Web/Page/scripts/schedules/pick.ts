import { changesInBrief } from "../details/changes.js";
import { button, faultList, hint } from "../dom/controls.js";
import { actions, openDialog } from "../dom/dialog.js";
import { h, render } from "../dom/elements.js";
import { toast } from "../dom/toast.js";
import { faultsOf, get, isOutdated, post } from "../service/api.js";
import type { Changes, Receipt, Solution, Summary } from "../service/documents.js";
import { resume } from "../state/loading.js";
import { shownRank } from "../state/state.js";
import { objectivesOf, retell } from "../words/units.js";
import { valueList } from "./values.js";

const outdated = "Something has changed since this schedule was made, so it was not put in force. Pick a new one.";

/** Asks before a pick. It names the version that the planner saw, whatever has come since. */
export function openPick(summary: Summary, { rank, values, why }: Solution): void {
  const [{ version, inForce }, objectives] = [summary, objectivesOf(summary)];
  const [changes, footer] = [hint(), h("div")];
  const pick = async (): Promise<void> => {
    await post<Receipt>("selection", { version, rank });
    shownRank.value = null;
    dialog.close();
    toast("Your pick is in force.");
  };
  const refused = (reason: unknown): void => {
    render(footer, faultList(isOutdated(reason) ? [{ path: "", message: outdated }] : faultsOf(reason)),
      actions(button("Close", dialog.close)));
    footer.querySelector("button")?.focus();
  };
  const confirm = (): void => void pick().catch(refused).finally(resume);
  footer.append(actions(
    button("Cancel", () => dialog.close()), button("Put in force", confirm, { class: "primary", autofocus: true })));
  const dialog = openDialog(`Put rank ${rank} in force?`, "narrow",
    valueList(objectives, values, summary.solutions[inForce - 1]!.values),
    h("p", {}, retell(why, objectives)),
    changes,
    hint("The plant gets it at once. It is kept, and mended as orders and events come, until you pick again or change "
      + "the preference."),
    footer);
  if (rank === inForce) return;
  get<Changes>(`schedules/${rank}/changes`, { version })
    .then(found => render(changes, "Against the plan in force: ", changesInBrief(found)), () => changes.remove());
}
