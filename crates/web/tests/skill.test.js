// The fit of a player's skill, on simulated players. It needs no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bundle } from "../build/bundle.js";
import { diceOf } from "./dice.js";

const source = bundle("page/coach/skill.ts", { format: "esm" });
const { fittingChance, METHODS, suggestionFor } = await import(
  `data:text/javascript,${encodeURIComponent(source)}`
);

/** The chance of a player whose log-odds are the model's, with a shift. */
const shifted = (chance, shift) => 1 / (1 + ((1 - chance) / chance) * Math.exp(-shift));

function round(roll, method, chance, shift) {
  return { method, chance, won: roll(10_000) < 10_000 * shifted(chance, shift), at: 0 };
}

for (const shift of [-5, -3, -1, 0, 2, 4]) {
  test(`within 30 rounds, players with a shift of ${shift} win about seven in ten`, () => {
    const roll = diceOf(1);
    const finals = Array.from({ length: 100 }, () => {
      const outcomes = [];
      const next = () => fittingChance(outcomes, "split");
      while (outcomes.length < 29) outcomes.push(round(roll, "split", next(), shift));
      return shifted(next(), shift);
    });
    const mean = finals.reduce((sum, each) => sum + each) / finals.length;
    assert.ok(Math.abs(mean - 0.7) < 0.04, `the mean is ${mean}`);
    const near = finals.filter((each) => Math.abs(each - 0.7) < 0.15).length;
    assert.ok(near >= 85, `${near} of 100 are near it`);
  });
}

test("the weakest method is found, though another is lost more often", () => {
  const roll = diceOf(2);
  const chances = { split: 0.2, times: 0.9 };
  const play = (method) =>
    round(roll, method, chances[method] ?? 0.7, method === "times" ? -2.5 : 0);
  const suggestions = Array.from({ length: 50 }, () =>
    suggestionFor(Array.from({ length: 15 }, () => METHODS.map(play)).flat()),
  );
  const right = suggestions.filter(({ method, why }) => method === "times" && why === "weakest");
  assert.ok(right.length >= 42, `${right.length} of 50`);
});

test("no method is called weakest on a few rounds, or alone", () => {
  const rounds = (count, method, won) => Array(count).fill({ method, chance: 0.8, won, at: 0 });
  assert.deepEqual(suggestionFor([]), { method: "times", why: "unpractised" });
  assert.equal(suggestionFor(rounds(9, "split", false)).why, "missed");
  const wins = rounds(9, "times", true);
  assert.deepEqual(suggestionFor([...wins, ...rounds(4, "split", false)]), {
    method: "split",
    why: "missed",
  });
  assert.equal(suggestionFor([...wins, ...rounds(5, "split", false)]).why, "weakest");
});
