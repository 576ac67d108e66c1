// Rounds of one method. Their address holds the `chance` that suited the player, so a link is one puzzle.
import type { VNode } from "preact";
import { address, go } from "../address";
import { type Order, redealt } from "../dealing";
import { say } from "../language";
import type { Fields, Method } from "../protocol";
import { useWatched } from "../watched";
import { outcomes } from "./history";
import { fittingChance, METHODS, suggestionFor } from "./skill";

/** The method that a state of Play practises, if any. */
export function practised(state: Fields): Method | undefined {
  return METHODS.find((method) => method === state.method);
}

/** A new round of a method. It has no clock, unless one was chosen. */
export function practiceOf(method: Method, { clock = "0" }: Fields): Fields {
  const chance = fittingChance(outcomes.value, method).toFixed(3);
  return { ...redealt({ view: "play" }), method, chance, clock };
}

/** The order of a round, with what its state says of practice. */
export function withPractice(
  order: Order | undefined,
  { method, chance = "" }: Fields,
): Order | undefined {
  if (!method || !order || "fault" in order) return order;
  return { recipe: { ...order.recipe, method, chance } };
}

export function practise(method: Method): void {
  go(practiceOf(method, address.value));
}

export function PractiseButton({
  method,
  isPrimary,
}: {
  method: Method;
  isPrimary?: boolean;
}): VNode {
  return (
    <button
      type="button"
      class={isPrimary ? "primary" : undefined}
      onClick={() => practise(method)}
    >
      {say.progress.practise(say.methods.names[method])}
    </button>
  );
}

/** The method to practise, and why. */
export function Suggested(): VNode {
  const { method, why } = suggestionFor(useWatched(outcomes));
  return (
    <div class="suggested">
      <PractiseButton method={method} isPrimary />
      <p class="aside">{say.progress.why[why]}</p>
    </div>
  );
}

export function Practising({ method }: { method: Method }): VNode {
  return (
    <p id="practising" class="notice">
      <strong>{say.methods.titled(say.methods.names[method])}</strong> {say.methods.about[method]}
    </p>
  );
}
