import { button, faultList, hint } from "../dom/controls.js";
import { actions, openDialog } from "../dom/dialog.js";
import { h, render } from "../dom/elements.js";
import { toast } from "../dom/toast.js";
import { faultsOf, post } from "../service/api.js";
import type { Fault, Receipt, SheetPreview } from "../service/documents.js";
import { resume } from "../state/loading.js";
import { oneAtATime } from "../state/signal.js";
import { count } from "../words/units.js";
import { previewOf, type Settings } from "./preview.js";

const outcomes = { accepted: "taken", duplicate: "unchanged", stale: "outdated", rejected: "refused" };

/** Shows how an order sheet is read, and enters its orders once the planner agrees. */
export class UploadDialog {
  readonly #content = h("div");
  readonly #picker = h("input", { "type": "file", "aria-label": "Order sheet", "autofocus": true });
  readonly #dialog = openDialog("Upload orders", "wide",
    h("label", { class: "drop" },
      hint("Choose or drop a CSV or Excel file with a row for each order: its name, product, quantity and due date."),
      this.#picker),
    this.#content);

  // A copy, so that what is entered is what was shown, even if the file is saved again meanwhile.
  #sheet: Blob | null = null;
  #settings: Settings = {};
  #preview: SheetPreview | null = null;
  #faults: Fault[] = [];
  #isBusy = false;

  readonly #read = oneAtATime(() => this.#attempt(async sheet => {
    this.#preview = await post<SheetPreview>("sheet/preview", sheet, this.#settings);
  }));

  constructor() {
    this.#picker.onclick = () => this.#picker.value = "";
    this.#picker.onchange = () => this.#take(this.#picker.files?.[0]);
    this.#dialog.element.ondragover = event => event.preventDefault();
    this.#dialog.element.ondrop = event => {
      event.preventDefault();
      this.#picker.files = event.dataTransfer?.files ?? null;
      void this.#take(this.#picker.files?.[0]);
    };
  }

  async #take(file: File | undefined): Promise<void> {
    if (file === undefined) return;
    const content = await file.arrayBuffer().catch(() => null);
    [this.#sheet, this.#settings, this.#preview] = [content && new Blob([content]), {}, null];
    this.#faults = content ? [] : [{ path: file.name, message: "It cannot be read. Close it in other programs." }];
    this.#show();
    this.#read();
  }

  async #enter(sheet: Blob): Promise<void> {
    const { items, errors } = await post<Receipt>("sheet", sheet, this.#settings);
    const tally = [...Map.groupBy(items, item => item.status)]
      .map(([status, some]) => `${count(some.length, "order")} ${outcomes[status]}`).join(", ");
    resume();
    toast(`${tally}.`);
    if (errors.length === 0) this.#dialog.close();
    else [this.#preview, this.#faults] = [null, [{ path: "", message: `${tally}.` }, ...errors]];
  }

  async #attempt(step: (sheet: Blob) => Promise<void>): Promise<void> {
    if (this.#sheet === null) return;
    [this.#isBusy, this.#faults] = [true, []];
    this.#show();
    await step(this.#sheet).catch((reason: unknown) => this.#faults = faultsOf(reason));
    this.#isBusy = false;
    this.#show();
  }

  #show(): void {
    const preview = this.#preview;
    const settle = (changes: Settings): void => {
      this.#settings = { ...this.#settings, ...changes };
      this.#read();
    };
    const canEnter = !this.#isBusy && this.#faults.length === 0 && preview?.errors.length === 0 && preview.count > 0;
    render(this.#content,
      h("section", { "aria-busy": this.#isBusy },
        preview ? previewOf(preview, this.#settings, settle) : this.#isBusy && hint("Reading…")),
      faultList(this.#faults),
      actions(
        canEnter && preview.known > 0 && hint(`This replaces ${count(preview.known, "order")} of the same name.`),
        button(preview ? "Cancel" : "Close", this.#dialog.close),
        button(canEnter ? `Add ${count(preview.count, "order")}` : "Add orders",
          () => this.#attempt(sheet => this.#enter(sheet)), { class: "primary", disabled: !canEnter })));
  }
}
