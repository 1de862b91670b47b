import { toast } from "../dom/toast.js";
import { faultsOf, post } from "../service/api.js";
import type { Fault, Preference, Receipt, Solution } from "../service/documents.js";
import { resume } from "../state/loading.js";
import { effect, oneAtATime, Signal } from "../state/signal.js";
import { draft, preview, view } from "../state/state.js";

/** Why the draft was refused. */
export const faults = new Signal<Fault[]>([]);

let toSend: { preference: Preference; done: string } | null = null;
let sent: { preference: Preference; sequence: number } | null = null;

export function keepSteering(): void {
  effect([view], settle);
}

/** Ranks the front on the screen by a preference, without putting it in force. */
export function tryOut(preference: Preference): void {
  draft.value = preference;
  rank();
}

/** Puts a preference in force. Until the search has taken it up, the page ranks by it. */
export function steer(preference: Preference, done = "The preference is in force."): void {
  tryOut(preference);
  toSend = { preference, done };
  send();
}

export function discard(): void {
  [draft.value, preview.value, faults.value, sent] = [null, null, [], null];
}

const rank = oneAtATime(async () => {
  if (draft.value === null) return;
  const version = view.value?.summary.version;
  const ranking = await post<{ solutions: Solution[] }>("ranking", draft.value, { version }).catch(() => null);
  preview.value = draft.value && (ranking?.solutions ?? null);
});

const send = oneAtATime(async () => {
  const [{ preference, done }, before] = [toSend!, sent?.preference ?? view.value?.summary.preference];
  const ending = view.value?.summary.picked && sent === null ? " Your pick has ended." : "";
  try {
    sent = { preference, sequence: (await post<Receipt>("preference", preference)).sequence };
    faults.value = [];
    const isNew = before !== undefined && JSON.stringify(before) !== JSON.stringify(preference);
    toast(done + ending, isNew ? () => steer(before, "The earlier preference is back.") : undefined);
    resume();
    settle();
  } catch (reason) {
    faults.value = faultsOf(reason);
  }
});

function settle(): void {
  if (sent?.preference === draft.value && (view.value?.summary.sequence ?? 0) >= sent.sequence) discard();
}
