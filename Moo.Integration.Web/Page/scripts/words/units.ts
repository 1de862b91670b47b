import type { Summary } from "../service/documents.js";

export interface Objective { name: string; title: string; unit: string | null; best: number; worst: number }

const minutesPer = { d: 1440, h: 60, min: 1 };
const decimals = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const cents = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function objectivesOf(summary: Summary): Objective[] {
  return summary.objectives.map((name, i) => {
    const values = [...summary.front, ...summary.solutions.map(solution => solution.values)].map(point => point[i]!);
    const [best, worst] = [Math.min(...values), Math.max(...values)];
    return { name, title: titleOf(name), unit: summary.units[i] ?? null, best, worst };
  });
}

export function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

export function number(value: number): string {
  return decimals.format(value + 0);
}

export function count(many: number, noun: string): string {
  return `${number(many)} ${noun}${many === 1 ? "" : "s"}`;
}

export function amount(objective: Objective, value: number): string {
  const size = Number.isInteger(value) ? number(value) : cents.format(value);
  return objective.unit === "min" ? duration(value) : `${size} ${objective.unit ?? ""}`.trim();
}

export function duration(minutes: number): string {
  const size = Math.round(Math.abs(minutes) * 100) / 100;
  const parts = [[Math.floor(size / 1440), "d"], [Math.floor(size % 1440 / 60), "h"], [size % 60, "min"]] as const;
  const said = parts.filter(([many]) => many > 0).map(([many, unit]) => `${number(many)} ${unit}`);
  return size === 0 ? "0 min" : `${minutes < 0 ? "−" : ""}${said.join(" ")}`;
}

/** Says one of the service's sentences again, in the page's units and names. Ids in quotes stay as they are. */
export function retell(sentence: string, objectives: Objective[] = []): string {
  return sentence.replace(
    /(?<!\w)'.*?'(?!\w)|(?<![\w.])(\d+(?:\.\d+)?) min(?![\w²])|\w+(?:-\w+)*/g,
    (part, minutes?: string) =>
      minutes !== undefined ? duration(Number(minutes)).replace(/(\d) /g, "$1\u00a0")
      : part === "aspiration" ? "target"
      : objectives.some(objective => objective.name === part) ? part.replaceAll("-", " ")
      : part);
}

/** An amount as it can be typed back. */
export function editable(objective: Objective, value: number): string {
  return (objective.unit === "min" ? duration(value) : number(value)).replaceAll(",", "");
}

/** Reads a number, or a duration such as "1 d 2,5 h". Null if it is neither, or could be two, as 1,250 could. */
export function parseAmount(text: string, isDuration: boolean): number | null {
  const typed = text.trim().toLowerCase();
  const size = typed.replace(/^[-−]/, "").replace(/(\d),(?!\d{3}(?!\d))/g, "$1.");
  const sign = /^[-−]/.test(typed) ? -1 : 1;
  if (/^\d+(\.\d+)?$/.test(size)) return sign * Number(size);
  if (!isDuration || !/^(\d+(\.\d+)?\s*(d|h|min)\s*)+$/.test(size)) return null;
  const parts = [...size.matchAll(/([\d.]+)\s*(d|h|min)/g)];
  return sign * parts.reduce((sum, [, many, unit]) => sum + Number(many) * minutesPer[unit as "d" | "h" | "min"], 0);
}

/** The least round step of at least this size: 1, 2 or 5 times a power of ten, or a round share of a day. */
export function roundStep(least: number, isDuration: boolean): number {
  if (isDuration) {
    return [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].find(step => step >= least)
      ?? 1440 * roundStep(Math.max(1, least / 1440), false);
  }

  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find(factor => factor * power >= least) ?? 10);
}
