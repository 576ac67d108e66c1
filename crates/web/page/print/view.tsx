// The Print view: the choices for a worksheet, and the sheets as they will be printed.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { edit, go } from "../address";
import { difficultyOf, redealt, seeded, useDealt } from "../dealing";
import { Message, TextArea, TextField, Tick } from "../fields";
import { gameKey, gameOf, rulesOf, traitsOf } from "../games";
import { Kind } from "../kind";
import { say } from "../language";
import type { Fields } from "../protocol";
import { ownPuzzles } from "./own";
import { Sheets } from "./sheets";

/** The count of a link that gives none, and that of a new sheet, which fills one page. */
const LINKED_COUNT = "12";
const NEW_COUNT = "8";

function command({ count, ...asked }: Fields): string {
  const game = gameKey(gameOf(asked));
  const { useAll, fractions } = traitsOf(asked);
  // The game brings its own switches.
  const recipe = {
    ...asked,
    ...(useAll && { "use-all": "" }),
    ...(fractions && { fractions: "" }),
    game,
  };
  const flag = ([name, value]: [string, string]): string => {
    if (name === "use-all" || name === "fractions") return `--${name}`;
    return `--${name} ${name === "ops" ? `'${value}'` : value}`;
  };
  const given = Object.entries(recipe).filter(([, value]) => value !== "");
  return `countdown generate ${count} ${given.map(flag).join(" ")}`;
}

export function Print({ state }: { state: Fields }): VNode {
  const isNew = state.seed === undefined;
  useLayoutEffect(() => {
    if (isNew) edit({ count: NEW_COUNT, ...redealt(state) });
  }, [isNew]);
  const own = ownPuzzles(state);
  const dealing = isNew ? undefined : seeded(state);
  const order = own ? { recipe: { ...rulesOf(state), own } } : dealing;
  const count = state.count || LINKED_COUNT;
  const recipe: Fields | undefined =
    order && "recipe" in order ? { ...order.recipe, count } : undefined;
  const { puzzles, fault, isBusy } = useDealt(recipe ? { recipe } : order);
  const form = { state, change: edit, fault };
  const hasAnswers = state.answers !== "0";
  const isLarge = state.type === "large";
  // An old link deals by its level. Once it is changed it need not, and no target is then a tile.
  const change = (changes: Fields): void =>
    edit({ difficulty: difficultyOf(state), level: "", ...changes });

  return (
    <>
      <form id="worksheet" class="card" aria-label={say.print.form}>
        <Kind form={{ ...form, change }} isDetailed />
        <div class="pairs">
          <TextField
            form={form}
            label={say.print.count}
            name="count"
            usual={LINKED_COUNT}
            mode="numeric"
            hint={LINKED_COUNT}
          />
          <TextField form={form} label={say.print.seed} name="seed" mode="numeric" hint="0" />
        </div>
        <TextArea
          form={form}
          label={say.print.own}
          name="own"
          hint={traitsOf(state).target ? "3 3 8 8" : "2 3 5 = 11"}
        />
        <Tick
          label={say.print.largeType}
          isOn={isLarge}
          set={(isOn) => edit({ type: isOn ? "large" : "" })}
        />
        <Tick
          label={say.print.withAnswers}
          isOn={hasAnswers}
          set={(isOn) => edit({ answers: isOn ? "" : "0" })}
        />
        <Message fault={fault} place={own ? say.print.puzzle(puzzles.length + 1) : undefined} />
        <div class="actions">
          <button
            type="button"
            class="primary"
            disabled={puzzles.length === 0 || Boolean(own && fault)}
            onClick={() => print()}
          >
            {say.print.print}
          </button>
          <button type="button" disabled={Boolean(own)} onClick={() => go(redealt(state))}>
            {say.print.others}
          </button>
        </div>
        {isBusy && <progress aria-label={say.form.dealing} />}
        {recipe && !own && !traitsOf(recipe).isInLine && (
          <p class="aside">
            {say.print.command} <code id="command">{command(recipe)}</code>
          </p>
        )}
      </form>
      {recipe && (
        <Sheets recipe={recipe} puzzles={puzzles} hasAnswers={hasAnswers} isLarge={isLarge} />
      )}
    </>
  );
}
