import { button, faultList, hint } from "../dom/controls.js";
import { actions, openDialog } from "../dom/dialog.js";
import { h, render, type Child } from "../dom/elements.js";
import { steer } from "../preference/steering.js";
import { valueList } from "../schedules/values.js";
import { faultsOf } from "../service/api.js";
import type { Fault, Summary } from "../service/documents.js";
import { objectivesOf } from "../words/units.js";
import { Interview, type Verdict } from "./interview.js";
import { modelInWords } from "./model.js";

/** Asks which of two schedules is better, and shows what that has taught. Nothing takes effect unless accepted. */
export class LearningDialog {
  readonly #dialog = openDialog("Which would you rather run?", "wide");
  readonly #interview: Interview;
  #isAsking = false;
  #isLearning = false;
  #faults: Fault[] = [];

  constructor(summary: Summary) {
    this.#interview = new Interview(summary);
    this.#dialog.element.onkeydown = ({ key, repeat, ctrlKey, altKey, metaKey }) => {
      const verdict = ({ "1": "first", "2": "second", "=": "tie" } as const)[key];
      const isMeant = !(repeat || ctrlKey || altKey || metaKey) && this.#interview.pair !== null;
      if (verdict && isMeant) this.#then(() => this.#interview.answer(verdict));
    };
    this.#then(() => {});
  }

  /** Takes a step, and then the next question. A second click meanwhile would answer one that nobody has seen. */
  async #then(step: () => void | Promise<void>): Promise<void> {
    if (this.#isAsking) return;
    [this.#isAsking, this.#isLearning, this.#faults] = [true, true, []];
    this.#show();
    const fail = (reason: unknown): void => { this.#faults = faultsOf(reason); };
    await Promise.resolve(step()).then(() => this.#interview.ask()).catch(fail);
    this.#isAsking = false;
    this.#show();
    await this.#interview.learn().catch(fail);
    this.#isLearning = this.#isAsking;
    this.#show();
  }

  #show(): void {
    const interview = this.#interview;
    const forget = (id?: number): void => void this.#then(() => interview.forget(id));
    const model = interview.learned?.model;
    const accept = (): void => {
      steer(model!.preference, "The learned preference is in force.");
      this.#dialog.close();
    };
    render(this.#dialog.body,
      h("section", { "aria-busy": this.#isAsking, "aria-live": "polite" }, this.#question()),
      faultList(this.#faults),
      h("section", { class: "taught" }, modelInWords(interview.learned, objectivesOf(interview.summary), forget)),
      actions(
        model && button("Forget all", () => confirm("Forget every answer and pick?") && forget(), { class: "quiet" }),
        interview.answers.length > 0 && button("Undo", () => forget(interview.answers.at(-1))),
        button("Not now", this.#dialog.close),
        button("Use this preference", accept, { class: "primary", disabled: !model || this.#isLearning })));
  }

  #question(): Child {
    const [interview, objectives] = [this.#interview, objectivesOf(this.#interview.summary)];
    const answer = (verdict: Verdict) => (): void => void this.#then(() => interview.answer(verdict));
    const { pair } = interview;
    if (pair === null) return hint(this.#isAsking ? "Thinking…" : "No further answer would tell Moo anything new.");
    return [
      hint(`Question ${interview.answers.length + 1}. About twenty are enough. The keys 1, 2 and = answer too.`),
      h("div", { class: "pair" }, pair.map((values, i) => h("div", { class: "option" },
        valueList(objectives, values, pair[1 - i]),
        button(`Plan ${i + 1} is better`, answer(i === 0 ? "first" : "second"))))),
      h("div", { class: "row middle" },
        button("Equally good", answer("tie")), button("Skip", () => this.#then(() => interview.skip()))),
    ];
  }
}
