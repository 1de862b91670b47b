import { faultsOf, Refusal } from "../service/api.js";
import { updates } from "../service/updates.js";
import { reload } from "./loading.js";
import { connection, failure, status } from "./state.js";

const betweenTries = 1000;

let following = new AbortController();

/** A hidden tab lets go, since a browser allows only six connections to a host. */
export function followWhileVisible(): void {
  document.addEventListener("visibilitychange", () => document.hidden ? following.abort() : follow());
  void follow();
}

/** Follows the service's status, and tries again for as long as it is away. */
export async function follow(): Promise<void> {
  following.abort();
  const { signal } = following = new AbortController();
  while (true) {
    const reason = await listen(signal).catch((reason: unknown) => reason);
    if (signal.aborted) return;
    const code = reason instanceof Refusal ? reason.status : 0;
    connection.value = code === 401 ? "locked" : "offline";
    if (code === 401) return;
    if (code === 403) failure.value = faultsOf(reason);
    await new Promise(wake => setTimeout(wake, betweenTries));
  }
}

async function listen(leaving: AbortSignal): Promise<void> {
  let isFirst = true;
  for await (const news of updates(leaving)) {
    [connection.value, status.value] = ["live", news];
    if (isFirst) reload();
    isFirst = false;
  }
}
