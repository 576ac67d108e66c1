// Opens the built file from disk in Chromium, as a phone, and runs the command to compare with.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { after } from "node:test";
import axe from "axe-core";
import { browser, linkTo } from "./chromium.js";

export { linkTo };

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
export const CLASSROOM = { viewport: { width: 1920, height: 1080 }, hasTouch: true };

const SIGN_NAMES = { "+": "plus", "-": "minus", "*": "times", "/": "divided by" };

const faults = [];

after(async () => {
  await browser.close();
  assert.deepEqual(faults, []);
});

/** `now` sets the page's clock, and `prepare` runs in the page before its own script. */
export async function open(hash, { now, prepare, ...options } = {}) {
  const page = await browser.newPage({ ...PHONE, ...options });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!/^(file|blob|data):/.test(request.url())) faults.push(request.url());
  });
  if (now) await page.clock.install({ time: now });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(linkTo(hash));
  return page;
}

function run(line) {
  return spawnSync(process.env.COUNTDOWN, line.split(" "), { encoding: "utf8" }).stdout.trim();
}

export const command = (line) => run(`${line} --json`).split("\n").map(JSON.parse);

/** The steps of the natural solution, as `100 * 6 = 600`. */
export function naturalSteps({ target, numbers }) {
  return run(`solve ${target} ${numbers.join(" ")} --natural --steps`).split("\n");
}

export const pretty = (text) => text.replaceAll("*", "×").replaceAll("/", "÷").replaceAll("-", "−");

export const shows = (page, selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const press = (page, name) => button(page, name).first().tap();

/** Taps one step, such as `100 * 6`, and waits until it is answered. */
export async function play(page, step) {
  const [left, sign, right] = step.replace(/[()]/g, "").split(" ");
  const tile = (number, pressed) =>
    page
      .locator("#table")
      .getByRole("button", { name: number.replace("-", "−"), exact: true, pressed });
  await tile(left).first().waitFor();
  if ((await tile(left, true).count()) === 0) await tile(left, false).first().tap();
  await press(page, SIGN_NAMES[sign]);
  await page.locator("#signs [aria-pressed=true]").waitFor();
  await tile(right, false).first().tap();
  await page.locator("#signs [aria-pressed=true]").waitFor({ state: "detached" });
}

export async function playAll(page, steps) {
  for (const step of steps) await play(page, step);
}

/** Wholly on the first screen, with nothing scrolled. */
export async function isInSight(locator) {
  const isWhole = await locator.evaluate((element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const panel = element.closest(".slate")?.getBoundingClientRect().bottom ?? innerHeight;
    const isUnscrolled = scrollY === 0 && top >= 0 && left >= 0;
    return isUnscrolled && bottom <= Math.min(innerHeight, panel) && right <= innerWidth;
  });
  assert.ok(isWhole, `${locator} is out of sight`);
}

/** No violation and no sideways scrolling, on a phone and on a board, light and dark. */
export async function isAccessible(page) {
  const size = page.viewportSize();
  await page.evaluate(axe.source);
  for (const [{ viewport }, colorScheme] of [
    [CLASSROOM, "dark"],
    [PHONE, "light"],
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await page.evaluate(() => axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
  }
  await page.setViewportSize(size);
}
