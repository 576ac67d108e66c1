// Nothing is pressed because it has just appeared under a finger.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  doubleTap,
  entered,
  open,
  play,
  press,
  pressAll,
  shows,
  spotOf,
} from "./browser.js";

const ROUND = "#view=play&numbers=100,6,2,9&target=602";

/** Taps at once wherever a control now is. */
async function tapEveryControl(page) {
  const spots = await page.locator("#score :is(button, a)").evaluateAll((controls) =>
    controls.map((control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }),
  );
  assert.ok(spots.length >= 2);
  for (const spot of spots) await page.touchscreen.tap(...spot);
}

test("taps just after a win or the end of time leave the result", async () => {
  for (const [end, points] of [
    [(page) => pressAll(page, ["plus", "2"]), "10 points"],
    [(page) => page.clock.fastForward(31_000), "7 points"],
  ]) {
    const page = await open(ROUND, { now: new Date(2030, 0, 31, 12) });
    await play(page, "100 * 6");
    await end(page);
    await page.waitForFunction(() => document.getElementById("points"));
    await tapEveryControl(page);
    await page.waitForTimeout(300);
    assert.equal(await page.locator("#points").textContent(), points);
    await press(page, "Try again");
    await button(page, "Start").waitFor();
  }
});

test("a double tap on Start, a sign or Hint is one tap", async () => {
  const page = await open(`${ROUND}&clock=180`);
  await doubleTap(page, button(page, "Start"));
  await shows(page, "#coach", "Tap a number");
  await press(page, "100");
  await doubleTap(page, button(page, "times"));
  await shows(page, "#signs [aria-pressed=true]", "×");
  await doubleTap(page, button(page, "Hint"));
  await press(page, "Finish");
  await shows(page, "#outcome", "with 1 hint.");
});

test("no number of taps on a daily's Finish ends it", async () => {
  const page = await open("#view=play&daily=2030-01-31");
  await doubleTap(page, button(page, "Finish"));
  const asked = await button(page, "Keep playing").boundingBox();
  await press(page, "Keep playing");
  const finish = await button(page, "Finish").boundingBox();
  assert.ok(asked.x <= finish.x, "what ends it is not where Finish was");
});

test("a double tap on the last card does not start the next hand", async () => {
  const page = await open("#game=24&numbers=3,3,8");
  await doubleTap(page, button(page, "8"));
  assert.equal((await entered(page))[0], "3 3 8 8");
});

test("a digit that is tapped just after the last tile, in the same place, counts", async () => {
  const page = await open("#numbers=25,50,75,100,3");
  const spot = await spotOf(button(page, "1"));
  await page.touchscreen.tap(...spot);
  await page.waitForTimeout(350);
  await page.touchscreen.tap(...spot);
  await pressAll(page, ["1", "2"]);
  assert.deepEqual(await entered(page), ["25 50 75 100 3 1", "412"]);
});

test("the map stays under the pointer", async () => {
  const viewport = { width: 1366, height: 650 };
  const page = await open("#numbers=25,50,75,100,3,6&target=952", { viewport, hasTouch: false });
  const cell = (target) => page.getByRole("button", { name: `${target}:` });
  await cell(999).waitFor();
  await page.evaluate(() => scrollTo(0, 300));
  const before = await cell(999).boundingBox();
  for (const target of [950, 947, 975, 952]) {
    await cell(target).click();
    await shows(page, ".cell[aria-current]", String(target));
    await page.locator(".stale").first().waitFor({ state: "detached" });
    assert.deepEqual(await cell(999).boundingBox(), before);
  }
});
