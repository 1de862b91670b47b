import { date, day, time, year, type Clock } from "../words/clock.js";
import { number, roundStep } from "../words/units.js";
import type { Viewport } from "./viewport.js";

/** A line on the time axis. Its heading names the day or the year, and is written where that changes. */
export interface Tick { minute: number; label: string; heading: string }

const [minutesPerDay, minutesPerWeek] = [1440, 7 * 1440];
const firstMonday = 4 * minutesPerDay;

/** Round times of the plant's clock, from an hour before what is in sight, in case the clocks go back. */
export function ticks(clock: Clock, viewport: Viewport): Tick[] {
  const least = 54 / viewport.pixelsPerMinute;
  if (clock.isPlain) {
    return multiples(viewport.first, viewport.last, roundStep(Math.max(1, least), false))
      .map(minute => ({ minute, label: number(minute), heading: "" }));
  }

  const step = least > 2 * minutesPerDay ? minutesPerWeek * Math.ceil(least / minutesPerWeek) : roundStep(least, true);
  const [label, heading] = step < minutesPerDay ? [time, day] : [date, year];
  const walls = [viewport.first, viewport.last].map(minute => clock.wallOf(minute) - firstMonday);
  return multiples(Math.min(...walls) - 60, Math.max(...walls) + 60, step)
    .map(sinceMonday => sinceMonday + firstMonday)
    .flatMap(wall => clock.minutesOf(wall).slice(0, step > 60 ? 1 : 2)
      .map(minute => ({ minute, label: label(wall), heading: heading(wall) })))
    .sort((a, b) => a.minute - b.minute);
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.floor(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}
