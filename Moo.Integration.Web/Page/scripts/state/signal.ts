/** A value that tells its watchers when it changes. */
export class Signal<T> {
  readonly watchers = new Set<() => void>();
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    if (value === this.#value) return;
    this.#value = value;
    this.watchers.forEach(watcher => watcher());
  }
}

/** Runs now, and again after any of the signals has changed: once for all that change together. */
export function effect(signals: { watchers: Set<() => void> }[], run: () => void): void {
  let isDue = false;
  const schedule = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      run();
    });
  };
  signals.forEach(signal => signal.watchers.add(schedule));
  schedule();
}

/** Runs one at a time. Calls that come meanwhile make one further run, so requests never pile up or overtake. */
export function oneAtATime(run: () => Promise<void>): () => void {
  let [isRunning, isDue] = [false, false];
  return async () => {
    isDue = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isDue) {
        isDue = false;
        await run();
      }
    } finally {
      isRunning = false;
    }
  };
}
