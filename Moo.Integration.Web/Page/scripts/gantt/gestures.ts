import type { Viewport } from "./viewport.js";

export interface Pointing { hover(at: PointerEvent | null): void; choose(at: MouseEvent): void; moved(): void }

/** The browser scrolls by wheel and by finger. This adds dragging, zooming by Ctrl+wheel or pinch, and clicks. */
export function listenForGestures(
  scroller: HTMLElement, canvas: HTMLElement, viewport: Viewport, { hover, choose, moved }: Pointing): void {
  const zoom = (factor: number, clientX: number): void => {
    viewport.zoom(factor, clientX - canvas.getBoundingClientRect().left);
    moved();
  };
  let [dragged, fingerGap] = [0, 0];

  canvas.onpointerdown = event => {
    dragged = 0;
    if (event.pointerType === "mouse") canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = event => {
    if (event.pointerType !== "mouse") return;
    hover(event.buttons === 0 ? event : null);
    if (event.buttons !== 1) return;
    dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
    scroller.scrollBy(-event.movementX, -event.movementY);
  };
  canvas.onpointerleave = () => hover(null);
  canvas.onclick = event => dragged < 5 && choose(event);
  canvas.ondblclick = event => zoom(2, event.clientX);

  canvas.addEventListener("wheel", event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), event.clientX);
  }, { passive: false });

  canvas.addEventListener("touchstart", () => fingerGap = 0, { passive: true });
  canvas.addEventListener("touchmove", event => {
    const [one, other] = event.touches;
    if (one === undefined || other === undefined) return;
    if (event.cancelable) event.preventDefault();
    const gap = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    if (fingerGap > 0) zoom(gap / fingerGap, (one.clientX + other.clientX) / 2);
    fingerGap = gap;
  }, { passive: false });
}
