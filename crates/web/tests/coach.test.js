// Methods, progress and practice.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  button,
  CLASSROOM,
  command,
  isAccessible,
  isInSight,
  linkTo,
  loadFile,
  open,
  openTab,
  play,
  playAll,
  press,
  savedFile,
  shows,
} from "./browser.js";

const KEY = "countdown-numbers/progress/1";
const SPLIT = "numbers=75,3,9,2&target=704";
const TOLD =
  "75 × 9 is 675, which is 29 short. 3 × 9 is 27, so add the 3 to 75 before you multiply, then add 2.";
const METHODS = ["adding", "times", "multiplier", "factors", "split", "dividing"];

/** The row of a method, with the rounds that were played and won. */
const hasRow = (page, name, played, won) =>
  page.getByRole("row", { name: new RegExp(`${name} ${played} ${won} `) }).waitFor();

const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);

/** The round on the table, as the command rates it. */
async function rated(page) {
  const target = await page.locator("#goal").textContent();
  const tiles = await page.locator("#table > *").allTextContents();
  return command(`solve --natural --rate ${target} ${tiles.join(" ")}`)[0];
}

async function answer(page, text) {
  await page.getByLabel("Or type an answer").fill(text);
  await button(page, "Finish").press("Enter");
  await page.locator("#points").waitFor();
}

test("Solve and the board name the method and tell it, but the board not too soon", async () => {
  const solve = await open(`#${SPLIT}`);
  await shows(solve, ".explained", `Split multiplication. ${TOLD}`);
  await isInSight(solve.locator(".explained"));
  const board = await open(`#view=board&${SPLIT}&revealed=2`, CLASSROOM);
  await shows(board, "#revealed", "702");
  assert.equal(await board.locator(".explained").count(), 0);
  await press(board, "Reveal a step");
  await shows(board, ".explained", TOLD);
});

test("other games name only factors, and a miss or one tile has no method", async () => {
  await shows(
    await open("#game=24&numbers=1,2,5,7"),
    ".explained",
    "Factors. Work backwards: 24 ÷ 2 is 12",
  );
  for (const hash of [
    "game=24&numbers=3,3,8,8",
    "game=mathador&numbers=1,2,4,6,20&target=10",
    "numbers=75,9&target=704",
    "numbers=75,9&target=75",
  ]) {
    const page = await open(`#${hash}`);
    await page.locator(".expression").waitFor();
    assert.equal(await page.locator(".explained").count(), 0, hash);
  }
});

const SUM = String.raw`([\d()]+(?: [+−×÷] [\d()]+)+)`;

/** How each language says what a sum makes, how far short or over that is, and what makes a number. */
const CLAIMS = {
  en: [
    `${SUM} is (\\d+)`,
    "(\\d+), which is (\\d+) short",
    "(\\d+), which is (\\d+) too",
    `(\\d+) as ${SUM}`,
  ],
  fr: [
    `${SUM} fait (\\d+)`,
    "(\\d+)\\s: il manque (\\d+)",
    "(\\d+)\\s: c’est (\\d+) de",
    `(\\d+) avec ${SUM}`,
  ],
  es: [`${SUM} da (\\d+)`, "(\\d+): faltan? (\\d+)", "(\\d+): sobran? (\\d+)", `(\\d+) con ${SUM}`],
  zh: [
    `${SUM} 得 (\\d+)`,
    "(\\d+)(?: 算起)?，还差 (\\d+)",
    "(\\d+)(?: 算起)?，多了 (\\d+)",
    `(\\d+) 来自 ${SUM}`,
  ],
};

const worth = (sum) =>
  Function(`return ${sum.replaceAll("×", "*").replaceAll("÷", "/").replaceAll("−", "-")}`)();

test("every number that is told is true, and the same in each language", async () => {
  const page = await open("", CLASSROOM);
  const puzzles = METHODS.flatMap((method) =>
    command(`generate 8 --seed 1 --min-used 2 --method ${method}`),
  );
  for (const { target, numbers } of puzzles) {
    await page.goto(linkTo(`#view=board&numbers=${numbers}&target=${target}&revealed=5`));
    await shows(page, "#tiles", numbers.join(""));
    const told = new Set();
    for (const [lang, [makes, short, over, madeAs]] of Object.entries(CLAIMS)) {
      await page.locator("#language select").selectOption(lang);
      const text = await page.locator(".explained").textContent();
      const all = (pattern) =>
        [...text.matchAll(new RegExp(pattern, "g"))].map((found) => found.slice(1).map(worth));
      for (const [left, right] of [...all(makes), ...all(madeAs)]) assert.equal(left, right, text);
      const ends = [
        ...all(short).map(([value, gap]) => value + gap),
        ...all(over).map(([value, gap]) => value - gap),
      ];
      // With no gap it works backwards, and its second sum is the one to aim for.
      assert.deepEqual(ends.length > 0 ? ends : all(SUM)[1], [target], text);
      told.add(text.match(/\d+/g).sort().join());
    }
    assert.equal(told.size, 1, [...told].join(" | "));
  }
});

test("the first hint names the method, and the result the one that was used", async () => {
  const page = await open("#view=play&numbers=100,6,2,50,3,4&target=602&clock=0");
  await press(page, "Hint");
  await shows(page, "#coach", "Method: Multiply and adjust.");
  await playAll(page, ["50 * 4", "200 * 3", "600 + 2"]);
  await shows(
    page,
    "#review",
    "Your method: Build a multiplier. The most natural: Multiply and adjust.",
  );
  // A win with a hint is not the player's own.
  await hasRow(page, "Multiply and adjust", 1, 0);
});

test("from a missed round to practice, through a reload and a saved file", async () => {
  const page = await open(`#view=play&${SPLIT}`);
  await play(page, "75 * 9");
  await press(page, "Finish");
  await shows(page, "#review", `The method you missed: Split multiplication. ${TOLD}`);
  await hasRow(page, "Split multiplication", 1, 0);
  await isAccessible(page);
  // The answer has been seen, so a second try does not count.
  await press(page, "Try again");
  await playAll(page, ["75 + 3", "78 * 9", "702 + 2"]);
  await shows(page, "#review", "Your method: Split multiplication.");
  await hasRow(page, "Split multiplication", 1, 0);

  await press(page, "Practise: Split multiplication");
  await shows(page, "#practising", "Split multiplication");
  const first = await rated(page);
  assert.equal(first.method, "split");
  await isInSight(button(page, "Finish"));
  await page.reload();
  assert.deepEqual(await rated(page), first);
  await answer(page, first.expression);
  await press(page, "Next round");
  const second = await rated(page);
  assert.equal(second.method, "split");
  assert.notDeepEqual(second, first);
  await hasRow(await openTab(page.context(), "#view=play"), "Split multiplication", 2, 1);

  const file = await savedFile(page);
  const elsewhere = await open("#view=play");
  await loadFile(elsewhere, file, "2 results were added");
  await loadFile(elsewhere, file, "already had all");
  await elsewhere.reload();
  await hasRow(elsewhere, "Split multiplication", 2, 1);
  await loadFile(elsewhere, file.replace('"split"', '"guess"'), "not a file of results");
  assert.deepEqual(await stored(elsewhere), await stored(page));
});

test("a link to practise opens the command's puzzle", async () => {
  const { target, numbers } = await rated(await open("#view=play&method=split&seed=1"));
  const [dealt] = command("generate --seed 1 --method split");
  assert.deepEqual([target, numbers], [dealt.target, dealt.numbers]);
  await shows(
    await open("#view=play&method=luck&seed=1"),
    "[role=alert]",
    "not one of the choices",
  );
});

for (const shift of [-3, 2]) {
  test(`practice settles on puzzles that suit a player with a shift of ${shift}`, async () => {
    const prepare = "let draw = 0; Math.random = () => (++draw * 0.618) % 1";
    const page = await open("#view=play&method=split", { prepare, hasTouch: false });
    const chances = [];
    // The player wins whenever their chances have added up to another win.
    let due = 0.5;
    while (chances.length < 30) {
      const { chance, expression } = await rated(page);
      chances.push(1 / (1 + ((1 - chance) / chance) * Math.exp(-shift)));
      due += chances.at(-1);
      await answer(page, due >= 1 ? expression : "");
      due %= 1;
      await button(page, "Next round").press("Enter");
    }
    const latest = chances.slice(-10).reduce((sum, each) => sum + each) / 10;
    assert.ok(Math.abs(latest - 0.7) < 0.1, `${chances}`);
  });
}

test("dailies of format 1 count, from the browser and from a file", async () => {
  const daily = readFileSync(new URL("results-1.json", import.meta.url), "utf8");
  const now = new Date(2030, 1, 5);
  const prepare = `localStorage.setItem("countdown-numbers/daily/1", ${JSON.stringify(daily)})`;
  const [kept, loaded] = [
    await open("#view=play", { now, prepare }),
    await open("#view=play", { now }),
  ];
  await loadFile(
    loaded,
    `{"format":"countdown-numbers/results","version":1,"daily":${daily}}`,
    "3 results",
  );
  for (const page of [kept, loaded]) {
    await hasRow(page, "Adding up", 1, 1);
    await hasRow(page, "Build a multiplier", 1, 0);
    await shows(page, "#best-streak", "1 day");
    await shows(page, "#streak", "0 days");
  }
});

test("progress keeps the latest 2,000 rounds", async () => {
  const round = (at) => [`${at}:1,2`, { method: "times", chance: 0.5, won: at > 1, at }];
  const old = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => round(2000 - at)));
  const prepare = `localStorage.setItem("${KEY}", '${JSON.stringify(old)}')`;
  const page = await open(`#view=play&${SPLIT}&clock=0`, { prepare });
  await hasRow(page, "Multiply and adjust", 2000, 1999);
  await press(page, "Finish");
  await hasRow(page, "Multiply and adjust", 1999, 1999);
  assert.equal(Object.keys(await stored(page)).length, 2000);
});
