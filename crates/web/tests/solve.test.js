import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  command,
  field,
  isAccessible,
  isInSight,
  open,
  press,
  pressAll,
  pretty,
  shows,
} from "./browser.js";

const STATUS = "[role=status]";

const natural = (line) => pretty(command(`solve --natural ${line}`)[0].expression);

/** Taps each key where it is, so one that needs scrolling or is hidden fails. */
async function tapInSight(page, keys) {
  for (const key of keys) {
    await isInSight(button(page, key));
    await press(page, key);
    assert.equal(await page.locator("input:focus").count(), 0, "a system keyboard would open");
  }
}

test("nine taps give an answer and ten the next, all on the first screen", async () => {
  const page = await open("");
  await isAccessible(page);
  await tapInSight(page, ["25", "50", "75", "100", "3", "6", "9", "5", "2"]);
  await shows(page, STATUS, `Exact${natural("952 25 50 75 100 3 6")} = 952`);
  await shows(page, STATUS, "Difficulty 5");
  await isInSight(page.locator(STATUS));
  await isInSight(page.getByRole("list", { name: "Steps" }));

  await tapInSight(page, ["Clear", "1", "1", "2", "2", "3", "10", "4", "3", "1"]);
  const [closest] = command("solve --natural 431 1 1 2 2 3 10");
  await shows(page, STATUS, `${closest.distance} away${pretty(closest.expression)}`);
  await isInSight(page.locator(STATUS));
  await isAccessible(page);
});

test("a link gives the command's answer, solutions and map", async () => {
  for (const [hash, line] of [
    ["#numbers=25,50,75,100,3,6&target=952", "952 25 50 75 100 3 6"],
    ["#numbers=3,3,8,8&target=24&use-all=1&fractions=1", "24 3 3 8 8 --use-all --fractions"],
    [
      "#numbers=25,100,9,6,2,5&target=602&require=25,9&ops=+-*",
      "602 25 100 9 6 2 5 --require 25,9 --ops +-*",
    ],
  ]) {
    const page = await open(hash);
    await shows(page, STATUS, natural(line));
    const all = command(`solve --all --natural ${line}`);
    await shows(page, "#count", `${all.length} distinct`);
    assert.deepEqual(
      await page.locator("#solutions li").allTextContents(),
      all.slice(0, 6).map(({ expression, value }) => `${pretty(expression)} = ${value}`),
    );
    const targets = command(`targets --range 1..999 ${line.replace(/^\d+ /, "")}`);
    const reached = targets.filter((best) => best.distance === 0);
    await shows(page, "#reach", `reach ${reached.length} targets`);
  }
});

test("the answer with the fewest tiles is shown when it is another", async () => {
  const lines = command("generate 30 --seed 1").map(
    ({ target, numbers }) => `${target} ${numbers.join(" ")}`,
  );
  const used = (line) => command(`solve ${line}`)[0].used;
  const line = lines.find((other) => used(`--natural ${other}`) > used(other));
  const [target, ...numbers] = line.split(" ");
  const page = await open(`#numbers=${numbers}&target=${target}`);
  await shows(page, "#shortest", pretty(command(`solve ${line}`)[0].expression));
});

test("the lit game and the rules in sight are those in force", async () => {
  const page = await open("");
  const lit = () => page.locator(".games [aria-pressed=true]").allTextContents();
  await tapInSight(page, ["24 game", "3", "3", "8", "8"]);
  await shows(page, STATUS, "8 ÷ (3 − 8 ÷ 3) = 24");
  await press(page, "Clear");
  assert.deepEqual(await lit(), ["24 game"]);
  await shows(page, "#in-force", "fractions allowed");

  await tapInSight(page, ["Countdown", "25", "50", "75", "100", "3", "6", "9", "5", "2"]);
  await shows(page, STATUS, natural("952 25 50 75 100 3 6"));
  await shows(page, "#in-force", "whole steps");

  await page.getByText("Rules and conditions").tap();
  await page.getByLabel("Allow fractions").check();
  await shows(page, "#in-force", "fractions allowed");
  assert.deepEqual(await lit(), ["Countdown"]);
  await isAccessible(page);
});

test("cards are read by their letters, and Inspiration shows its steps", async () => {
  await shows(await open("#game=24&numbers=A,j,Q,K&target=24"), STATUS, "= 24");
  const page = await open("#game=inspiration&numbers=1,3,3,4&target=7");
  await shows(page, STATUS, pretty(command("inspiration 1 3 3 4 7")[0].expression));
  assert.equal(await page.locator("#answer .lines li").count(), 3);
  await isAccessible(page);
});

test("typing, the keyboard on the map, Back and reload all keep the state", async () => {
  const page = await open("");
  for (const key of ["100", "6", "2", "7", "Delete"]) await press(page, key);
  await pressAll(page, ["Target: empty", "6", "0", "2"]);
  await shows(page, STATUS, "100 × 6 + 2 = 602");
  await page.getByRole("button", { name: "602: 3 tiles" }).focus();
  for (const key of ["ArrowLeft", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await shows(page, STATUS, "100 × 6 = 600");
  await shows(page, ".cell:focus", "600");
  await page.goBack();
  await page.reload();
  await shows(page, STATUS, "100 × 6 + 2 = 602");
});

test("numbers above 2^53 stay exact", async () => {
  const page = await open(
    "#numbers=9223372036854775808,9223372036854775807&target=18446744073709551615",
  );
  await shows(page, STATUS, "9223372036854775808 + 9223372036854775807 = 18446744073709551615");
  await page.getByRole("button", { name: "18446744073709551615: 2 tiles" }).waitFor();
});

test("a long search shows its best so far, stops, and never replaces a newer answer", async () => {
  const endless = "#numbers=15,10,53,2,41,19,20,7,97,61,83,29,71,37&target=98765432109877";
  const page = await open(endless);
  await shows(page, STATUS, "not yet proven");
  await isInSight(page.getByRole("progressbar"));
  await isAccessible(page);
  await tapInSight(page, ["Stop"]);
  await shows(page, STATUS, /away.*Stopped/);
  await page.reload();
  await shows(page, STATUS, "not yet proven");
  await page.getByLabel("Target", { exact: true }).fill("97");
  await page.waitForTimeout(1500);
  await shows(page, STATUS, "Exact97 = 97");
});

test("near misses are not called solutions", async () => {
  await shows(await open("#numbers=1,1,2,2,3,10&target=431"), "#count", "to come this close");
});

test("1,000 is one number, and a comma that could mean either is asked about", async () => {
  const page = await open("");
  await field(page, "Numbers").fill("1,000 25 3");
  await field(page, "Target").fill("1,075");
  await shows(page, STATUS, "1000 + 25 × 3 = 1075");
  await page.reload();
  await shows(page, STATUS, "1000 + 25 × 3 = 1075");
  await field(page, "Numbers").fill("1,250 25 3");
  await shows(page, "[role=alert]", "Is '1,250' one number or two?");
  await field(page, "Numbers").fill("75,100");
  await shows(page, STATUS, "100 + 75");
});

test("conditions that clash are named as the form names them", async () => {
  const page = await open("#numbers=5,6&target=7&min-tiles=5");
  await shows(page, "[role=alert]", "“Fewest tiles” is 5, but you have 2 tiles.");
});

test("a bad value stays text, and its field is marked", async () => {
  const page = await open("#numbers=5,<img/src=x>&target=7");
  await shows(page, "[role=alert]", "'<img/src=x>' is not a whole number");
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await page.locator("[aria-invalid]").getAttribute("name"), "numbers");
  await isAccessible(page);
  await shows(await open("#numbers=5&target=7&require=4"), "[role=alert]", "asks for a 4");
});
