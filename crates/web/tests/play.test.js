import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  command,
  isAccessible,
  isInSight,
  linkTo,
  naturalSteps,
  open,
  play,
  playAll,
  press,
  pressAll,
  pretty,
  shows,
} from "./browser.js";

const UNTIMED = "#view=play&numbers=100,6,2,9&target=602&clock=0";
const TIMED = "#view=play&numbers=100,7,75,6,3,1&target=772";
const NOON = new Date(2030, 0, 31, 12);

const table = (page) => page.locator("#table > *").allTextContents();

async function isDealt(page, { target, numbers }) {
  await shows(page, "#goal", String(target));
  assert.deepEqual(await table(page), numbers.map(String));
}

test("tiles keep their places, a result stays chosen, and the target wins at once", async () => {
  const page = await open(UNTIMED);
  await play(page, "100 * 6");
  assert.deepEqual(await table(page), ["", "600", "2", "9"]);
  await shows(page, "#table [aria-pressed=true]", "600");
  for (const name of ["9", "divided by", "Hint"]) await isInSight(button(page, name));
  await isAccessible(page);
  await press(page, "plus");
  await press(page, "2");
  await shows(page, "#points", "10 points");
  await isInSight(button(page, "Next round"));
  await isAccessible(page);
});

test("a seed deals the command's puzzle, and hints come in stages and are counted", async () => {
  const [dealt] = command("generate --seed 7 --large 2 --difficulty 2");
  const page = await open("#view=play&seed=7&large=2&difficulty=2&clock=0");
  await isDealt(page, dealt);
  assert.ok(!(await page.locator("main").textContent()).includes(`= ${dealt.target}`));
  await press(page, "Hint");
  await shows(page, "#coach", /^Leave .* aside|^Use every number/);
  const steps = naturalSteps(dealt);
  for (const step of steps) {
    await press(page, "Hint");
    await shows(page, "#coach", `Try ${pretty(step)}`);
    await play(page, step);
  }
  await shows(page, "#outcome", `with ${steps.length + 1} hints`);
});

test("an illegal step is explained, and a lost round says which step lost it", async () => {
  const page = await open(UNTIMED);
  await play(page, "2 - 9");
  await shows(page, "#coach", "2 − 9 is negative");
  await playAll(page, ["2 + 9", "100 * 6"]);
  await press(page, "Undo");
  await page.locator("#working li").nth(1).waitFor({ state: "detached" });
  assert.deepEqual(await table(page), ["100", "6", "", "11"]);
  await press(page, "Finish");
  await shows(page, "#points", "7 points");
  await shows(page, "#outcome", "602 went out of reach at step 1, 2 + 9 = 11");
  await shows(page, "#ideal", "600 + 2 = 602");
  await shows(page, "#yours", "100 × 6 = 600");
  assert.deepEqual(await page.locator("#last li").allTextContents(), ["2 + 9 = 11"]);
  await isAccessible(page);
});

test("the clock waits for Start, and at its end the closest number made counts", async () => {
  const page = await open(TIMED, { now: NOON });
  await shows(page, "#goal", "772");
  await page.clock.fastForward(60_000);
  await shows(page, "[role=timer]", "30");
  await press(page, "Start");
  await playAll(page, ["100 * 7", "700 + 75", "6 - 3"]);
  await page.getByLabel("Or type an answer").fill("100 x (7 +");
  await page.clock.fastForward(31_000);
  await shows(page, "#points", "7 points");
  await shows(page, "#outcome", /Time ran out.*You made 775.*still in reach: 775 − 3 = 772/);
});

test("a target that is a tile is won by tapping it", async () => {
  const page = await open("#view=play&numbers=100,6,2&target=100");
  await press(page, "100");
  await shows(page, "#points", "10 points");
});

test("an answer may be typed, and half a line in the box costs nothing", async () => {
  const page = await open(UNTIMED);
  await page.getByLabel("Or type an answer").fill("100 x 100");
  await press(page, "Submit");
  await shows(page, "#coach", "100 is used twice");
  await playAll(page, ["100 * 6", "600 + 2"]);
  await shows(page, "#points", "10 points");
  await press(page, "Try again");
  await page.getByLabel("Or type an answer").fill("6 x 100 = 600, 600 + 2 = 602");
  await press(page, "Submit");
  await shows(page, "#points", "10 points");
});

test("typed steps go on from the table, and a bracket opens the text box", async () => {
  const page = await open("#view=play&numbers=100,6,2,9,3&target=611&clock=0", { hasTouch: false });
  const box = page.getByLabel("Or type an answer");
  await shows(page, "#keys", "On a keyboard");
  await page.keyboard.type("100*6");
  await shows(page, "#working", "100 × 6 = 600");
  await box.fill("600 + 7 = 607");
  await box.press("Enter");
  await shows(page, "#coach", "There is no 7 to use");
  await box.fill("600 + 3");
  await box.press("Enter");
  await shows(page, "#working", "600 + 3 = 603");
  assert.deepEqual(await table(page), ["", "", "2", "9", "603"]);
  await box.blur();
  await page.keyboard.press("Backspace");
  await shows(page, "#coach", "Took back");
  await page.keyboard.type("600+(9+2)\n", { delay: 30 });
  await shows(page, "#points", "10 points");
});

test("a number that is still waiting for digits counts when time ends", async () => {
  const page = await open("#view=play&numbers=50,5,1,100,10&target=251", { now: NOON });
  await shows(page, "#goal", "251");
  await page.keyboard.type("50*5 +1");
  await shows(page, "#coach", "1…");
  await page.clock.fastForward(31_000);
  await shows(page, "#points", "10 points");
});

test("a reload, another view and Back keep a round, its clock and its score", async () => {
  const page = await open(`${TIMED}&clock=180`, { now: NOON });
  await play(page, "100 * 7");
  await page.clock.fastForward(10_000);
  await page.reload();
  await shows(page, "#working", "100 × 7 = 700");
  assert.ok(Number(await page.getByRole("timer").textContent()) <= 170);
  await page.getByRole("link", { name: "Solve" }).tap();
  await page.reload();
  await page.getByRole("link", { name: "Play" }).tap();
  await playAll(page, ["700 + 75", "775 - 3"]);
  await press(page, "Next round");
  await button(page, "Start").waitFor();
  await page.goBack();
  await page.reload();
  await shows(page, "#points", "10 points");
});

test("digits, signs, Enter and Backspace play from a keyboard", async () => {
  const page = await open("#view=play&numbers=100,10,1,6,2,9&target=599");
  await shows(page, "#goal", "599");
  await page.keyboard.press("Enter");
  await button(page, "Finish").waitFor();
  await page.keyboard.type("10*6");
  await shows(page, "#working", "10 × 6 = 60");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("100x6-1");
  await page.keyboard.press("Enter");
  await shows(page, "#points", "10 points");
});

test("the 24 game goes on from a fraction on the table", async () => {
  const page = await open("#view=play&game=24&numbers=3,3,8,8&clock=0");
  await play(page, "8 / 3");
  await shows(page, "#table [aria-pressed=true]", "8/3");
  await press(page, "Hint");
  await shows(page, "#coach", "Aim to end with 8 ÷ (1/3) = 24");
  await isAccessible(page);
  await playAll(page, ["3 - 8/3", "8 / 1/3"]);
  await shows(page, "#points", "10 points");
});

test("a hand that is the 24 game by its switches is followed by another", async () => {
  const page = await open("#view=play&numbers=3,3,8,8&target=24&use-all=1&fractions=1&clock=0");
  await press(page, "Finish");
  await press(page, "Next round");
  await page.locator("#table").waitFor();
  assert.equal((await table(page)).length, 4);
  assert.equal(await page.locator("#goal").textContent(), "24");
});

test("24 does not win with a card left over, and cards show and take their letters", async () => {
  const page = await open("#view=play&game=24&numbers=Q,2,K,Q&clock=0");
  await shows(page, "#table", "K");
  await page.keyboard.type("q*2");
  await shows(page, "#coach", "12 × 2 = 24. That is the target, but every number must be used");
  await page.keyboard.type("k-q*24");
  await shows(page, "#points", "10 points");
});

test("Inspiration goes on from its last result", async () => {
  const page = await open("#view=play&game=inspiration&numbers=1,3,3,4&target=7&clock=0");
  await play(page, "4 / 3");
  await press(page, "3");
  await shows(page, "#coach", "Go on from the last result");
  await playAll(page, ["4/3 + 1", "7/3 * 3"]);
  await shows(page, "#points", "10 points");
  await shows(page, "#ideal", "(7/3) × 3 = 7");
});

test("links with a level or a day open the puzzles that they always have", async () => {
  const levelled = await open("#view=play&seed=7&large=2&level=hard&clock=60");
  await isDealt(levelled, command("generate --seed 7 --large 2 --min-used 5")[0]);
  await isDealt(await open("#view=play&seed=7"), command("generate --seed 7")[0]);
  const dated = await open("#view=play&day=2030-01-31");
  await isDealt(dated, command("generate --seed 20300131 --min-used 5")[0]);
});

test("another seed with the same numbers is a new round", async () => {
  const round = "#view=play&game=make-10&difficulty=5&clock=0&seed=";
  const page = await open(`${round}1010`);
  await page.locator("#table").waitFor();
  const numbers = await table(page);
  await press(page, "Finish");
  await shows(page, "#points", "0 points");
  await page.goto(linkTo(`${round}1047`));
  await page.locator("#table").waitFor();
  assert.deepEqual(await table(page), numbers);
});

test("a step is played by tapping it as it is written, though its first number is chosen", async () => {
  const page = await open("#view=play&numbers=75,9,7&target=462&clock=0");
  await play(page, "75 - 9");
  await pressAll(page, ["66", "times", "7"]);
  await shows(page, "#points", "10 points");
});

test("Finish lets a slip in the box be mended, and Try again keeps a win", async () => {
  const page = await open(UNTIMED);
  await page.getByLabel("Or type an answer").fill("(100 x 6 + 2");
  await press(page, "Finish");
  await shows(page, "#coach", "A bracket has no partner. Mend it");
  await page.getByLabel("Or type an answer").fill("(100 x 6) + 2");
  await press(page, "Finish");
  await shows(page, "#points", "10 points");
  await press(page, "Try again");
  await page.reload();
  await shows(page, "#so-far", "Your best: 10 points");
});

test("fractions are typed as they are written, and keys say that they go from left to right", async () => {
  const page = await open("#view=play&game=24&numbers=3,3,8,8&clock=0");
  await shows(page, "#goal", "24");
  await page.keyboard.type("8/3 3-8/3 8/1/3\n");
  await shows(page, "#points", "10 points");
  await page.goto(linkTo(UNTIMED));
  await shows(page, "#goal", "602");
  await page.keyboard.type("2+100*");
  await shows(page, "#coach", "2 + 100 = 102. Keys work from left to right");
});

test("the focus stays in the round after Start, and goes to the result after Finish", async () => {
  const page = await open(TIMED, { hasTouch: false });
  await button(page, "Start").press("Enter");
  await page.locator("#round:focus-within").waitFor();
  await button(page, "Finish").press("Enter");
  await page.locator("#points:focus").waitFor();
});

test("a day that no calendar has is refused", async () => {
  for (const key of ["day=2026-99-99", "daily=2026-99-99", "daily=2030-02-30"]) {
    await shows(await open(`#view=play&${key}`), "[role=alert]", "is not a date");
  }
});
