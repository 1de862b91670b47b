import { send } from "./api.js";
import type { Status } from "./documents.js";

/** The service says something every ten seconds. */
const longestSilence = 25_000;

/** Follows the service's status until the stream ends or fails. EventSource could not carry the token. */
export async function* updates(leaving: AbortSignal): AsyncGenerator<Status> {
  const silence = new AbortController();
  let watchdog = setTimeout(() => silence.abort(), longestSilence);
  try {
    const response = await send("updates", {}, { signal: AbortSignal.any([leaving, silence.signal]) });
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = "";
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => silence.abort(), longestSilence);
      const lines = (unfinished + part.value).split("\n");
      unfinished = lines.pop() ?? "";
      yield* lines.filter(line => line.startsWith("data:")).map(line => JSON.parse(line.slice(5)) as Status);
    }
  } finally {
    clearTimeout(watchdog);
  }
}
