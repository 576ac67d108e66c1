// Make 10 and Mathador, in every view.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  command,
  entered,
  field,
  isAccessible,
  isInSight,
  open,
  play,
  playAll,
  press,
  pressAll,
  pretty,
  shows,
} from "./browser.js";
import { pagesOf } from "./pdf.js";

const THROW = "game=mathador&numbers=1,2,4,6,20&target=10";

test("all five games and their keys are in sight, and a ticket may be written together", async () => {
  const page = await open("");
  for (const game of ["Mathador", "Inspiration", "24 game", "Countdown", "Make 10"]) {
    await press(page, game);
    for (const key of await page.locator("#solver button:not(#typing *)").all())
      await isInSight(key);
  }
  await pressAll(page, ["0", "2", "5", "5"]);
  await shows(page, "[role=status]", "= 10");
  await page.keyboard.type("3478\n");
  await shows(page, "[role=status]", "8 × (3 − 7 ÷ 4)");
  await press(page, "Delete");
  assert.deepEqual(await entered(page), ["3 4 7", "10"]);
  await field(page, "Numbers").fill("0000");
  await shows(page, "[role=status]", "10 away");
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("Solve gives Mathador's best answer, as the command does", async () => {
  const page = await open("#game=mathador");
  await pressAll(page, ["1", "2", "4", "6", "20"]);
  await shows(page, "[role=status]", "Now tap the target");
  await press(page, "0");
  const [{ expression }] = command("solve --game mathador 0 1 2 4 6 20");
  await shows(page, "[role=status]", `${pretty(expression)} = 0`);
  await shows(page, "[role=status]", "18 points");
  await isAccessible(page);
  await field(page, "Numbers").fill("1 2 3 4 5 6");
  await shows(page, "[role=alert]", "1 to 5 numbers");
});

test("Mathador's points add up, the target does not end it, and a better answer is shown", async () => {
  const page = await open(`#view=play&${THROW}&clock=0`);
  await play(page, "20 - 4");
  await shows(page, "#so-far", "Signs so far: 2 points.");
  await play(page, "16 - 6");
  await shows(page, "#so-far", "Your best: 9 points.");
  await page.reload();
  await shows(page, "#working", "16 − 6 = 10 (+2)");
  await press(page, "Undo");
  await press(page, "Finish");
  await shows(page, "#points", "9 points");
  await shows(page, "#ideal", "A better way: 18 points");
  await shows(page, "#yours", "16 − 6 = 10");
});

test("an answer that cannot be beaten ends the round, and the hints lead to one", async () => {
  const page = await open(`#view=play&${THROW}&clock=0`);
  await playAll(page, ["4 + 1", "5 - 2", "3 * 20"]);
  await press(page, "Hint");
  await shows(page, "#coach", "Try 60 ÷ 6 = 10");
  await play(page, "60 / 6");
  await shows(page, "#points", "18 points");
  assert.doesNotMatch(await page.locator("#ideal").textContent(), /better/);
});

test("a ticket with a 0 is played with every digit", async () => {
  const page = await open("#view=play&game=make-10&numbers=0255&clock=0");
  await play(page, "5 + 5");
  await shows(page, "#coach", "every number must be used");
  await playAll(page, ["0 * 2", "10 + 0"]);
  await shows(page, "#points", "10 points");
});

test("the board scores a pupil's signs", async () => {
  const page = await open(`#view=board&${THROW}&method=20-(4+6)`);
  await press(page, "Check");
  await shows(page, "#verdict", "Exact: 8 points");
  await field(page, "A pupil's method").fill("2 / 1 = 2, 20 - 4 = 16, 16 - 6 = 10");
  await press(page, "Check");
  await shows(page, "#pupil", /2 ÷ 1 = 2 \(\+0\).*5 \+ 2 \+ 2 = 9 points.*earns nothing/);
});

test("Play shows why a stray step earns nothing", async () => {
  const page = await open(`#view=play&${THROW}&clock=0`);
  await playAll(page, ["2 / 1", "20 - 4", "16 - 6"]);
  const sum = /2 ÷ 1 = 2 \(\+0\).*5 \+ 2 \+ 2 = 9 points.*earns nothing/;
  await shows(page, "#working", sum);
  await press(page, "Finish");
  await shows(page, "#yours", sum);
  await shows(page, "#ideal", "Each sign once is a Mathador: 18 points");
});

for (const game of ["make-10", "mathador"]) {
  test(`a sheet of ${game} has the puzzles of the command that it shows`, async () => {
    const page = await open(`#view=print&game=${game}&seed=3&count=16&difficulty=2..4`);
    await shows(page, ".answers", "=");
    const line = (await page.locator("#command").textContent()).replace("countdown ", "");
    assert.deepEqual(
      await page.locator(".problems b").allTextContents(),
      command(line).flatMap(({ numbers }) => numbers.map(String)),
    );
    assert.equal(pagesOf(await page.pdf({ format: "Letter" })).length, 3);
  });
}
