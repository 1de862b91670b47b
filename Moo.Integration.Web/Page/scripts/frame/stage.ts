import { faultList } from "../dom/controls.js";
import { byId, render } from "../dom/elements.js";
import { hasToken, useToken } from "../service/api.js";
import { follow } from "../state/following.js";
import { effect } from "../state/signal.js";
import { connection, view } from "../state/state.js";

const stages = ["locked", "loading", "empty", "board"] as const;

/** Shows one of: the question for the token, the wait for a first plan, a plant without orders, the schedules. */
export function showStage(): void {
  byId("locked").onsubmit = unlock;
  effect([connection, view], () => {
    const current = stage();
    stages.forEach(id => byId(id).hidden = id !== current);
    if (current === "locked") ask();
  });
}

function stage(): typeof stages[number] {
  if (connection.value === "locked") return "locked";
  if (view.value === null) return "loading";
  return view.value.plan.jobs.size + view.value.summary.unscheduled.length === 0 ? "empty" : "board";
}

function ask(): void {
  const message = "That is not this plant's token. Check it, and try again.";
  render(byId("token-fault"), faultList(hasToken() ? [{ path: "", message }] : []));
  byId("token").focus();
}

function unlock(event: SubmitEvent): void {
  event.preventDefault();
  useToken(byId<HTMLInputElement>("token").value.trim());
  connection.value = "connecting";
  void follow();
}
