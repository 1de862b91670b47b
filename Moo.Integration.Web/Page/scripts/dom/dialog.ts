import { button } from "./controls.js";
import { h, type Child } from "./elements.js";

export interface Dialog { body: HTMLElement; element: HTMLDialogElement; close: () => void }

/** Opens a modal dialog. The browser keeps the focus inside, and gives it back afterwards. */
export function openDialog(title: string, size: "narrow" | "wide", ...content: Child[]): Dialog {
  const body = h("div", { class: "body" }, content);
  const close = (): void => element.close();
  const element = h("dialog", { class: size, "aria-label": title },
    h("div", { class: "head" }, h("h2", {}, title), button("×", close, { class: "quiet", "aria-label": "Close" })),
    body);
  element.addEventListener("close", () => element.remove());
  document.body.append(element);
  element.showModal();
  return { body, element, close };
}

export function actions(...buttons: Child[]): HTMLElement {
  return h("div", { class: "actions" }, buttons);
}
