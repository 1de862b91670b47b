import type { Timeline } from "../service/documents.js";
import { duration, number } from "./units.js";

const millisecondsPerMinute = 60_000;
const weekdays = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const months = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** The plant's clock, wherever the browser is. A wall time is in minutes since 1970, as its clocks show them. */
export class Clock {
  /** A timeline's minute 0, in minutes since 1970 in UTC. */
  readonly origin: number;

  constructor(private readonly timeline: Timeline) {
    this.origin = Date.parse(timeline.now) / millisecondsPerMinute;
  }

  get isPlain(): boolean {
    return this.timeline.plainTimes;
  }

  wallOf(minute: number): number {
    const { offsets } = this.timeline;
    return this.origin + minute + (offsets.findLast(offset => offset.from <= minute) ?? offsets[0]!).minutes;
  }

  /** The minutes at which the clocks show a time: none if they skip it, and two if they repeat it. */
  minutesOf(wall: number): number[] {
    return [...new Set(this.timeline.offsets.map(offset => wall - this.origin - offset.minutes))]
      .filter(minute => Math.abs(this.wallOf(minute) - wall) < 0.5);
  }

  at(minute: number): string {
    return this.isPlain ? number(minute) : `${day(this.wallOf(minute))} ${this.#time(minute)}`;
  }

  between(start: number, end: number): string {
    const [from, to] = [this.wallOf(start), this.wallOf(end)];
    return `${this.at(start)} – ${!this.isPlain && day(from) === day(to) ? this.#time(end) : this.at(end)}`;
  }

  length(minutes: number): string {
    return this.isPlain ? number(minutes) : duration(minutes);
  }

  #time(minute: number): string {
    const wall = this.wallOf(minute);
    const isRepeat = this.minutesOf(wall).some(other => other < minute - 1);
    return isRepeat ? `${time(wall)} (after the clocks go back)` : time(wall);
  }
}

/** A timestamp as it is written, in its own offset. */
export function written(timestamp: string): string {
  const wall = Date.parse(`${timestamp.slice(0, 16)}Z`) / millisecondsPerMinute;
  return `${day(wall)} ${dateOf(wall).getUTCFullYear()}, ${time(wall)}`;
}

export function day(wall: number): string {
  return `${weekdays[dateOf(wall).getUTCDay()]} ${date(wall)}`;
}

export function date(wall: number): string {
  return `${dateOf(wall).getUTCDate()} ${months[dateOf(wall).getUTCMonth()]}`;
}

export function year(wall: number): string {
  return `${dateOf(wall).getUTCFullYear()}`;
}

export function time(wall: number): string {
  return dateOf(wall).toISOString().replace(/.*T(\d\d:\d\d).*/, "$1");
}

function dateOf(wall: number): Date {
  return new Date(Math.round(wall * millisecondsPerMinute));
}
