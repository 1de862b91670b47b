import { faultList, hint } from "../dom/controls.js";
import { actions, openDialog } from "../dom/dialog.js";
import { h, render, type Child } from "../dom/elements.js";
import { toast } from "../dom/toast.js";
import { faultsOf, get, isOutdated, post, Refusal } from "../service/api.js";
import type { Plant, PromiseDate, Receipt } from "../service/documents.js";
import { resume } from "../state/loading.js";
import { written } from "../words/clock.js";
import { parseAmount, retell } from "../words/units.js";

interface Enquiry { product: string; quantity: number; release?: string }

const millisecondsPerHour = 3_600_000;

/** Asks when a possible order could be complete, and lets the planner take it for a date that holds. */
export class PromiseDialog {
  readonly #product = h("input", { list: "products", required: true, autofocus: true, autocomplete: "off" });
  readonly #quantity = h("input", { value: 1, required: true, inputmode: "decimal" });
  readonly #release = h("input", { type: "datetime-local" });
  readonly #id = h("input", { required: true, autocomplete: "off" });
  readonly #due = h("input", { type: "datetime-local", required: true });
  readonly #products = h("datalist", { id: "products" });
  readonly #answer = h("div", { "aria-live": "polite" });
  readonly #faults = h("div");

  readonly #taking = h("form", { hidden: true, onsubmit: event => this.#submit(event, () => this.#take()) },
    h("div", { class: "fields" }, field("Order", this.#id), field("Due", this.#due)),
    hint("The schedule that keeps this date is put in force, and held as if you had picked it."),
    actions(h("button", {}, "Take the order")));

  readonly #dialog = openDialog("Promise a date", "narrow",
    hint("The earliest date that makes no other order late, or later than it is. Asking changes nothing."),
    h("form", { onsubmit: event => this.#submit(event, () => this.#ask()), oninput: () => this.#forget() },
      h("div", { class: "fields" }, field("Product", this.#product), field("Quantity", this.#quantity),
        field("Not before (optional)", this.#release)),
      this.#products,
      actions(h("button", { class: "primary" }, "Find a date"))),
    this.#answer, this.#taking, this.#faults);

  /** Counts the questions, so that a late answer to an earlier one is dropped. */
  #asked = 0;

  constructor() {
    this.#attempt(async () => {
      const { products = [] } = await get<Plant>("plant");
      render(this.#products, products.map(({ id }) => h("option", { value: id })));
      if (products.length === 0) throw refusal("", "This plant has no products to ask about.");
    });
  }

  async #ask(): Promise<void> {
    const [enquiry, turn] = [this.#enquiry(), this.#forget()];
    render(this.#answer, hint("Looking for room in the plan…"));
    const { completion, reason = "" } = await post<PromiseDate>("promise", { id: `enquiry-${Date.now()}`, ...enquiry })
      .finally(() => turn === this.#asked && render(this.#answer));
    if (turn !== this.#asked) return;
    if (completion === undefined) throw refusal("No date can be promised", retell(reason));
    render(this.#answer, h("p", { class: "answer" }, "It can be complete by ", h("strong", {}, written(completion))));
    [this.#taking.hidden, this.#due.value] = [false, nextFullHour(completion)];
  }

  async #take(): Promise<void> {
    const id = this.#id.value.trim();
    try {
      await post<Receipt>("promise/order", { id, due: this.#due.value, ...this.#enquiry() });
    } catch (reason) {
      if (!isOutdated(reason)) throw reason;
      await this.#ask();
      throw refusal("Not taken", "That due date cannot be kept. The date above is the earliest now.");
    }

    this.#dialog.close();
    toast(`${id} is taken, and the schedule that keeps its date is in force.`);
    resume();
  }

  #enquiry(): Enquiry {
    const quantity = parseAmount(this.#quantity.value, false);
    if (quantity === null) throw refusal("Quantity", "Write a number such as 1250 or 1.25.");
    return { product: this.#product.value, quantity, release: this.#release.value || undefined };
  }

  #forget(): number {
    render(this.#answer);
    this.#taking.hidden = true;
    return ++this.#asked;
  }

  #submit(event: SubmitEvent, step: () => Promise<void>): void {
    event.preventDefault();
    this.#attempt(step);
  }

  #attempt(step: () => Promise<void>): void {
    render(this.#faults);
    step().catch((reason: unknown) => render(this.#faults, faultList(faultsOf(reason))));
  }
}

function field(label: string, input: HTMLElement): Child {
  return h("label", {}, h("span", {}, label), input);
}

function refusal(path: string, message: string): Refusal {
  return new Refusal(400, [{ path, message }]);
}

/** In the plant's time. A date without any room would be missed by the time that it is taken. */
function nextFullHour(timestamp: string): string {
  return new Date(Date.parse(`${timestamp.slice(0, 13)}:00Z`) + millisecondsPerHour).toISOString().slice(0, 16);
}
