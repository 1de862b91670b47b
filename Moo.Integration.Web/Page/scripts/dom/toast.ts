import { button } from "./controls.js";
import { byId, h, render } from "./elements.js";

const shownFor = 12_000;

let timer = 0;

/** Says what has been done, also to a screen reader. */
export function toast(message: string, undo?: () => void): void {
  const close = (): void => render(byId("toast"));
  render(byId("toast"), h("div", {},
    h("span", {}, message),
    undo && button("Undo", () => { close(); undo(); }),
    button("×", close, { "aria-label": "Dismiss" })));
  clearTimeout(timer);
  timer = setTimeout(close, shownFor);
}
