import { button, faultList, hint } from "../dom/controls.js";
import { actions, openDialog } from "../dom/dialog.js";
import { h, render, type Child } from "../dom/elements.js";
import { toast } from "../dom/toast.js";
import { faultsOf, get, post, Refusal } from "../service/api.js";
import type { Plant, PromiseDate, Receipt } from "../service/documents.js";
import { resume } from "../state/loading.js";
import { written } from "../words/clock.js";
import { parseAmount, retell } from "../words/units.js";

interface Enquiry { id: string; product: string; quantity: number; release?: string }

/** Asks when a possible order could be complete, and lets the planner take it for that date. */
export function openPromise(): void {
  const fields = {
    product: h("input", { list: "products", required: true, autofocus: true, autocomplete: "off" }),
    quantity: h("input", { value: 1, required: true, inputmode: "decimal" }),
    release: h("input", { type: "datetime-local" }),
    id: h("input", { autocomplete: "off" }),
  };
  const [products, answer] = [h("datalist", { id: "products" }), h("div", { "aria-live": "polite" })];
  const fail = (reason: unknown): void => render(answer, faultList(faultsOf(reason)));
  let asked = 0;

  const take = async (order: Enquiry, due: string): Promise<void> => {
    await post<Receipt>("orders", { ...order, due });
    dialog.close();
    toast(`${order.id} is in the order book.`);
    resume();
  };
  const ask = async (): Promise<void> => {
    const [order, turn] = [enquiryOf(fields), ++asked];
    render(answer, hint("Looking for room in the plan…"));
    const promise = await post<PromiseDate>("promise", { ...order, id: order.id || `enquiry-${Date.now()}` });
    if (turn === asked) render(answer, answerOf(promise, order, due => void take(order, due).catch(fail)));
  };
  const field = (label: string, input: HTMLElement): Child => h("label", {}, h("span", {}, label), input);
  const dialog = openDialog("Promise a date", "narrow",
    hint("The earliest date that makes no other order late, or later than it is. Asking changes nothing."),
    h("form", {
      onsubmit: event => { event.preventDefault(); ask().catch(fail); },
      oninput: () => { asked++; render(answer); },
    },
      h("div", { class: "fields" }, field("Product", fields.product), field("Quantity", fields.quantity),
        field("Not before (optional)", fields.release), field("Order (optional)", fields.id)),
      products,
      actions(h("button", { class: "primary" }, "Find a date"))),
    answer);
  get<Plant>("plant")
    .then(plant => render(products, plant.products?.map(({ id }) => h("option", { value: id }))), fail);
}

function enquiryOf(fields: Record<keyof Enquiry, HTMLInputElement>): Enquiry {
  const quantity = parseAmount(fields.quantity.value, false);
  if (quantity === null) throw new Refusal(400, [{ path: "Quantity", message: "Write a number such as 1250 or 1.25." }]);
  const [id, product, release] = [fields.id.value.trim(), fields.product.value, fields.release.value || undefined];
  return { id, product, quantity, release };
}

function answerOf({ completion, reason = "" }: PromiseDate, order: Enquiry, take: (due: string) => void): Child {
  return completion === undefined
    ? faultList([{ path: "No date can be promised", message: retell(reason) }])
    : h("div", { class: "answer" },
      h("p", {}, "It can be complete by ", h("strong", {}, written(completion))),
      order.id === ""
        ? hint("To take the order, give it a name and ask again.")
        : button(`Take ${order.id}, due then`, () => take(completion)));
}
