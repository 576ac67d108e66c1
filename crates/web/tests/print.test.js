import assert from "node:assert/strict";
import { test } from "node:test";
import { command, field, isAccessible, linkTo, open, pretty, shows } from "./browser.js";
import { pagesOf } from "./pdf.js";

/** The text of each printed page. */
const printed = async (page, format = "A4", landscape = false) =>
  pagesOf(await page.pdf({ format, landscape }));

const problems = (page) =>
  page.locator(".problems li").evaluateAll((items) =>
    items.map((item) => ({
      target: Number(item.querySelector("strong").textContent),
      numbers: [...item.querySelectorAll("b")].map((tile) => Number(tile.textContent)),
    })),
  );

const dealt = (line) => command(line).map(({ target, numbers }) => ({ target, numbers }));

test("every page has its heading, and the answers have their own or are left out", async () => {
  const page = await open("#view=print&seed=5&count=20&difficulty=4");
  await shows(page, ".answers", "=");
  const puzzles = dealt("generate 20 --seed 5 --difficulty 4");
  assert.deepEqual(await problems(page), puzzles);
  await isAccessible(page);
  for (const paper of [["A4"], ["Letter"], ["A4", true], ["Letter", true]]) {
    const pages = await printed(page, ...paper);
    assert.deepEqual(
      pages.map((text) => text.match(/Make/g)?.length ?? 0),
      [8, 8, 4, 0, 0],
    );
    for (const text of pages) assert.match(text, /Countdown: .*Sheet 5 · difficulty 4/s);
    assert.deepEqual(
      pages.map((text) => text.includes("Name")),
      [true, true, true, false, false],
    );
    assert.ok(!pages.slice(0, 3).join().includes("="));
    for (const { target, numbers } of puzzles) {
      const [{ expression }] = command(`solve --natural ${target} ${numbers.join(" ")}`);
      assert.ok(pages.join().includes(pretty(expression)), expression);
    }
  }
  await page.getByLabel("Include the answers").uncheck();
  assert.equal((await printed(page)).length, 3);
});

test("the targets are two numbers, either may be left out, and no easy target is a tile", async () => {
  const page = await open("#view=print&seed=5&count=40&difficulty=1");
  for (const [low, high, range] of [
    ["10", "99", "10..99"],
    ["500", "", "500..999"],
    ["0", "100", "1..100"],
    ["", "20", "1..20"],
  ]) {
    await field(page, "Targets from").fill(low);
    await field(page, "Targets up to").fill(high);
    await shows(page, "#command", `--range ${range}`);
    await shows(page, ".label", `targets ${range.replace("..", " to ")}`);
  }
  const puzzles = await problems(page);
  assert.equal(puzzles.length, 40);
  assert.ok(puzzles.every(({ target, numbers }) => target <= 20 && !numbers.includes(target)));
  await field(page, "Targets from").fill("2.5");
  await shows(page, "[role=alert]", "must be whole numbers");
  assert.equal(await field(page, "Targets from").inputValue(), "2.5");
});

test("a link with a range in words opens the puzzles that it always has", async () => {
  const page = await open("");
  for (const [typed, range] of [
    ["10-99", "10..99"],
    ["11 to 98", "11..98"],
    ["under 100", "1..99"],
    ["up to 98", "1..98"],
    ["between 500 and 1,000", "500..1000"],
    ["over 500", "501..999"],
    ["moins de 50", "1..49"],
    ["hasta 60", "1..60"],
    ["70以内", "1..70"],
  ]) {
    await page.goto(linkTo(`#view=print&seed=5&count=1&range=${encodeURIComponent(typed)}`));
    await shows(page, "#command", `--range ${range}`);
  }
});

test("small children get few and small tiles, at a level of that very deal", async () => {
  const page = await open("#view=print&tiles=4&pool=1..10,1..10&range=5..20&ops=+-&seed=1");
  await shows(page, ".answers", "=");
  const deal = "generate 12 --seed 1 --tiles 4 --pool 1..10,1..10 --range 5..20 --ops +-";
  assert.deepEqual(await problems(page), dealt(deal));
  assert.equal(await page.locator("[name=preset] :checked").textContent(), "Four numbers up to 10");
  await page.getByLabel("Difficulty").selectOption("5");
  await shows(page, ".label", "difficulty 5");
  await shows(page, ".answers", "=");
  assert.deepEqual(await problems(page), dealt(`${deal} --percentile 80..100`));

  await page.getByLabel("Numbers to deal").selectOption("Three numbers up to 6");
  await page.getByRole("link", { name: "Board" }).tap();
  await shows(page, "#tiles", /^[1-6]{3}$/);
});

test("the teacher's own puzzles are printed, in large type too", async () => {
  const page = await open("#view=print&seed=1");
  const own = field(page, "Or your own puzzles, one to a line");
  await own.fill("2 3 5 = 11\n\n12: 3, 4\n20 4 5 1\n1 1 = 9\n7 8 = 15");
  await shows(page, ".answers", "8 + 7 = 15");
  assert.deepEqual((await problems(page)).slice(0, 3), [
    { target: 11, numbers: [2, 3, 5] },
    { target: 12, numbers: [3, 4] },
    { target: 20, numbers: [4, 5, 1] },
  ]);
  await shows(page, ".answers", "Nothing comes closer");
  await page.getByLabel("Large type").check();
  for (const paper of [["A4"], ["Letter"], ["A4", true], ["Letter", true]]) {
    const pages = await printed(page, ...paper);
    assert.deepEqual(
      pages.map((text) => text.match(/Make/g)?.length ?? 0),
      [4, 1, 0],
    );
  }
  await own.fill("2 3 5 = 11\n2 three = 6");
  await shows(page, "[role=alert]", "Puzzle 2: 'three' is not a whole number");
});

test("the card games print with letters, and their answers with steps", async () => {
  for (const game of ["24", "inspiration"]) {
    const page = await open(`#view=print&game=${game}&seed=1&count=8`);
    await shows(page, ".problems .face", /[AJQK]/);
    assert.equal(await page.locator(".answers small").count(), 24);
    assert.equal((await printed(page, "Letter")).length, 2);
  }
});

test("an answer of one step is not repeated", async () => {
  const page = await open("#view=print&seed=5&count=16&range=1..20&difficulty=1");
  await shows(page, ".answers", "=");
  const counts = await page
    .locator(".answers li")
    .evaluateAll((items) => items.map((item) => item.querySelectorAll("small").length));
  assert.ok(counts.includes(0) && !counts.includes(1), `${counts}`);
});

test("a link with a level opens the puzzles that it always has", async () => {
  const page = await open("#view=print&seed=5&level=easy&range=10..99&ops=+-");
  await shows(page, ".answers", "=");
  const line = "generate 12 --seed 5 --range 10..99 --ops +- --max-used 3";
  assert.deepEqual(await problems(page), dealt(line));
});

test("a request that cannot be filled says why, in a few words", async () => {
  for (const [key, message] of [
    ["range=9..1", /the smaller first/],
    ["pool=1..3", /too few numbers/],
    ["pool=some", /^Write the numbers to draw from/],
    ["tiles=65", /1 to 64 numbers/],
    ["count=5000", /0 to 200\.$/],
    ["level=silly", /not one of the choices/],
    ["difficulty=9", /not one of the choices/],
  ]) {
    await shows(await open(`#view=print&seed=1&${key}`), "[role=alert]", message);
  }
});
