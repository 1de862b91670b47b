import { get, isOutdated, post, send } from "../service/api.js";
import type { Learned, Question, Summary, Values } from "../service/documents.js";

export type Verdict = "first" | "second" | "tie";

/** A planner's run of questions. It stays on one version's front for as long as the service has that. */
export class Interview {
  /** Null if nothing is worth asking. */
  question: Question | null = null;
  learned: Learned | null = null;
  readonly answers: number[] = [];
  #skipped: Question[] = [];

  constructor(public summary: Summary) {}

  get pair(): [Values, Values] | null {
    const { front } = this.summary;
    return this.question && [front[this.question.first]!, front[this.question.second]!];
  }

  async ask(): Promise<void> {
    const skip = this.#skipped.map(({ first, second }) => `${first}-${second}`).join();
    try {
      const { question } = await get<{ question?: Question }>("question", { version: this.summary.version, skip });
      this.question = question ?? null;
    } catch (reason) {
      if (!isOutdated(reason)) throw reason;
      [this.summary, this.#skipped] = [await get<Summary>("schedules"), []];
      await this.ask();
    }
  }

  async learn(): Promise<void> {
    this.learned = await get<Learned>("learned", { version: this.summary.version });
  }

  async answer(verdict: Verdict): Promise<void> {
    const [chosen, other] = verdict === "second" ? this.pair!.toReversed() : this.pair!;
    const [kind, { objectives }] = [verdict === "tie" ? "tie" : "answer", this.summary];
    this.answers.push((await post<{ id: number }>("choices", { kind, objectives, chosen, others: [other] })).id);
  }

  skip(): void {
    this.#skipped.push(this.question!);
  }

  /** Forgets one choice, or all. */
  async forget(id?: number): Promise<void> {
    const [route, query] = id === undefined ? ["choices", { all: "true" }] : [`choices/${id}`, {}];
    await send(route, query, { method: "DELETE" });
    this.answers.splice(0, Infinity, ...this.answers.filter(other => id !== undefined && other !== id));
  }
}
