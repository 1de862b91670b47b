import { button, faultList, hint } from "../dom/controls.js";
import { openDialog } from "../dom/dialog.js";
import { h, render } from "../dom/elements.js";
import { faultsOf, isOutdated, send } from "../service/api.js";
import { resume } from "../state/loading.js";
import { view } from "../state/state.js";

const formats = [
  ["xlsx", "Workbook", "A list for each machine, the orders and the whole plan"],
  ["html", "Report", "The ranked schedules and the chart, to print or send on"],
  ["svg", "Gantt chart", "A picture that scales"],
  ["csv", "Table", "A row for each operation"],
  ["xml", "B2MML", "For an MES"],
] as const;

/** Offers the schedule on the screen as a file. A plain link could not carry the token. */
export function openDownload(): void {
  if (view.value === null) return;
  const { rank, version } = view.value.plan.timeline;
  const faults = h("div");
  const save = async (format: string): Promise<void> => {
    const file = await (await send(`schedules/${rank}/plan.${format}`, { version })).blob();
    const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
    h("a", { href, download: `plan-${version}-rank-${rank}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    dialog.close();
  };
  const fail = (reason: unknown): void => {
    const message = "This version is too old to download. Close this, and download the newest.";
    render(faults, faultList(isOutdated(reason) ? [{ path: "", message }] : faultsOf(reason)));
    if (isOutdated(reason)) resume();
  };
  const dialog = openDialog("Download the plan", "narrow",
    hint(`Rank ${rank} of version ${version}.`),
    h("div", { class: "formats" }, formats.map(([format, name, what], i) => button(
      [h("b", {}, name), h("code", {}, `.${format}`), h("span", {}, what)],
      () => void save(format).catch(fail),
      { autofocus: i === 0 }))),
    faults);
}
