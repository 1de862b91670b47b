import type { Changes, Fault, Preference, Solution, Status, Summary } from "../service/documents.js";
import type { Plan } from "./plan.js";
import { Signal } from "./signal.js";

/** All that is on the screen is of one version. */
export interface View { summary: Summary; plan: Plan; changes: Changes | null }

export interface Selection { order: string; step?: string }

export const connection = new Signal<"connecting" | "live" | "offline" | "locked">("connecting");
export const status = new Signal<Status | null>(null);
export const isPaused = new Signal(false);

export const view = new Signal<View | null>(null);
export const failure = new Signal<Fault[]>([]);

/** The ranks that the planner has asked to see and to compare with. Null follows the plan in force. */
export const shownRank = new Signal<number | null>(null);
export const comparedRank = new Signal<number | null>(null);
export const isComparing = new Signal(false);

export const selection = new Signal<Selection | null>(null);
export const search = new Signal("");

/** A preference that no version has taken up yet, and how it ranks the front on the screen. */
export const draft = new Signal<Preference | null>(null);
export const preview = new Signal<Solution[] | null>(null);
