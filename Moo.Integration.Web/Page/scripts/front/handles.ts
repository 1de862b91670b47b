import { h } from "../dom/elements.js";
import type { Values } from "../service/documents.js";
import { amount } from "../words/units.js";
import type { Axis } from "./axes.js";
import type { Handle, Spot } from "./plots.js";

export interface Aiming { target: Values; isSet: boolean; move(target: Values): void; drop(): void; cancel(): void }

/** Arrow keys come in runs, and only the last of a run should disturb the plant. */
const afterLastKey = 700;

let dropTimer = 0;

export function placed({ x, y }: Spot): string {
  return `left: ${(100 * x).toFixed(2)}%; bottom: ${(100 * y).toFixed(2)}%`;
}

/** A part of the reference point, which moves by pointer or by arrow keys. Escape puts it back. */
export function handleOf(handle: Handle, aiming: Aiming): HTMLElement {
  const axes = handle.across ? [handle.across, handle.up] : [handle.up];
  const { up } = handle;
  return h("div", {
    "class": aiming.isSet ? "handle" : "handle unset",
    "style": placed(handle.spot),
    "role": "slider",
    "tabindex": 0,
    "aria-label": `Target for ${axes.map(axis => axis.objective.title).join(" and ")}`,
    "aria-valuemin": up.min,
    "aria-valuemax": up.max,
    "aria-valuenow": aiming.target[up.index],
    "aria-valuetext": axes.map(axis => amount(axis.objective, aiming.target[axis.index]!)).join(" and "),
    "onpointerdown": event => drag(event, handle, aiming),
    "onkeydown": event => nudge(event, handle, aiming),
  });
}

function drag(down: PointerEvent, { up, across }: Handle, aiming: Aiming): void {
  if (down.button !== 0) return;
  const [element, dragging] = [down.currentTarget as HTMLElement, new AbortController()];
  const { signal } = dragging;
  let hasMoved = false;
  const end = (finish: () => void): void => {
    dragging.abort();
    if (hasMoved) finish();
  };
  element.setPointerCapture(down.pointerId);
  element.addEventListener("pointermove", ({ clientX, clientY }) => {
    hasMoved ||= Math.hypot(clientX - down.clientX, clientY - down.clientY) > 3;
    const area = element.parentElement!.getBoundingClientRect();
    const raised = at(aiming.target, up, (area.bottom - clientY) / area.height);
    if (hasMoved) aiming.move(across ? at(raised, across, (clientX - area.left) / area.width) : raised);
  }, { signal });
  element.addEventListener("pointerup", () => end(aiming.drop), { signal });
  element.addEventListener("pointercancel", () => end(aiming.cancel), { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && end(aiming.cancel), { signal });
}

function nudge(event: KeyboardEvent, { up, across }: Handle, aiming: Aiming): void {
  const moves: Record<string, [Axis, number]> =
    { ArrowUp: [up, 1], ArrowDown: [up, -1], ArrowRight: [across ?? up, 1], ArrowLeft: [across ?? up, -1] };
  const [axis, sign] = moves[event.key] ?? [];
  if (axis && sign) {
    event.preventDefault();
    const value = aiming.target[axis.index]! + sign * (event.shiftKey ? axis.step : 2 * axis.notch);
    aiming.move(at(aiming.target, axis, axis.shareOf(value)));
    clearTimeout(dropTimer);
    dropTimer = setTimeout(aiming.drop, afterLastKey);
  } else if (event.key === "Escape") {
    clearTimeout(dropTimer);
    aiming.cancel();
  }
}

function at(target: Values, axis: Axis, share: number): Values {
  return target.with(axis.index, axis.valueAt(share));
}
