import assert from "node:assert/strict";
import { test } from "node:test";
import { command, isAccessible, open, pretty, shows } from "./browser.js";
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

test("a range is read as people write it, and no easy target is a tile", async () => {
  const page = await open("#view=print&seed=5&count=40&difficulty=1");
  for (const [typed, range] of [
    ["10-99", "10..99"],
    ["11 to 98", "11..98"],
    ["under 100", "1..99"],
    ["0-100", "1..100"],
    ["up to 98", "1..98"],
    ["between 500 and 1,000", "500..1000"],
    ["over 500", "501..999"],
    ["1..20", "1..20"],
  ]) {
    await page.getByLabel("Targets").fill(typed);
    await shows(page, "#command", `--range ${range}`);
    await shows(page, ".label", `targets ${range.replace("..", " to ")}`);
  }
  const puzzles = await problems(page);
  assert.equal(puzzles.length, 40);
  assert.ok(puzzles.every(({ target, numbers }) => target <= 20 && !numbers.includes(target)));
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
    ["range=9..1", /^Write the targets as 10 to 99/],
    ["count=5000", /0 to 200\.$/],
    ["level=silly", /not one of the choices/],
    ["difficulty=9", /not one of the choices/],
  ]) {
    await shows(await open(`#view=print&seed=1&${key}`), "[role=alert]", message);
  }
});
