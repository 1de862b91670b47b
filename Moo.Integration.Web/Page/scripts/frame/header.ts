import { button, faultList } from "../dom/controls.js";
import { byId, h, render, type Child } from "../dom/elements.js";
import { reload } from "../state/loading.js";
import { effect } from "../state/signal.js";
import { connection, failure, isPaused, status, view } from "../state/state.js";

const troubles = {
  planning: "No new schedule can be made, so the last good one stays in force.",
  storage: "Nothing can be stored, so nothing new is confirmed.",
  broker: "The MQTT broker cannot be reached, so the plant hears of no change.",
};

/** Says which plant this is, whether the page is current, and what is wrong. */
export function showHeader(): void {
  byId("pause").onclick = () => isPaused.value = !isPaused.value;
  effect([connection, status, isPaused, view, failure], () => {
    const [shown, [state, words]] = [view.value, standing()];
    document.title = shown ? `${shown.summary.plant} · Moo` : "Moo";
    render(byId("plant"), shown?.summary.plant);
    render(byId("when"), shown && !shown.plan.clock.isPlain && `from ${shown.plan.clock.at(0)}`);
    render(byId("version"), shown && `version ${shown.summary.version}`);
    render(byId("standing"), h("span", { class: `standing ${state}` }, words));
    render(byId("pause"), isPaused.value ? "Resume" : "Pause");
    render(byId("banners"), banners());
    document.querySelectorAll<HTMLButtonElement>("[data-needs-service]")
      .forEach(control => control.disabled = connection.value !== "live");
  });
}

function standing(): [state: string, words: string] {
  const [news, version] = [status.value, view.value?.summary.version];
  if (connection.value === "connecting") return ["busy", "Connecting"];
  if (connection.value !== "live") return ["offline", connection.value === "locked" ? "Locked" : "Offline"];
  if (isPaused.value) return ["paused", news?.version === version ? "Paused" : "Paused, newer plans wait"];
  return news && (news.version === 0 || news.received > news.sequence) ? ["busy", "Planning"] : ["live", "Live"];
}

function banners(): Child {
  const banner = (...text: Child[]): HTMLElement => h("p", { class: "banner", role: "alert" }, text);
  if (failure.value.length > 0) {
    return h("div", { class: "failure" }, faultList(failure.value), button("Try again", reload));
  }

  return connection.value === "offline"
    ? banner(h("b", {}, "The service cannot be reached. "),
      view.value && "This plan may be outdated. ", "Trying again.")
    : status.value?.errors?.map(error => banner(h("b", {}, troubles[error.source]), ` ${error.message}`));
}
