// Opens the built file from disk in Chromium, as a phone, and runs the command to compare with.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { after, afterEach } from "node:test";
import axe from "axe-core";
import { browser, linkTo } from "./chromium.js";

export { linkTo };

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
export const CLASSROOM = { viewport: { width: 1920, height: 1080 }, hasTouch: true };

const SIGN_NAMES = { "+": "plus", "-": "minus", "*": "times", "/": "divided by" };

const faults = [];

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

after(async () => {
  await browser.close();
  assert.deepEqual(faults, []);
});

/** `now` sets the page's clock, and `prepare` runs in the page before its own script. */
export async function open(hash, { now, prepare, ...options } = {}) {
  const context = await browser.newContext({ ...PHONE, locale: "en-GB", ...options });
  if (now) await context.clock.install({ time: now });
  if (prepare) await context.addInitScript(prepare);
  return openTab(context, hash);
}

/** Another tab, with the same storage. */
export async function openTab(context, hash) {
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!/^(file|blob|data):/.test(request.url())) faults.push(request.url());
  });
  await page.goto(linkTo(hash));
  return page;
}

/** For `prepare`. It gives the page `rest(pause, mostWait)`, which waits until no engine works. */
export function watchEngines() {
  const busy = new Set();
  window.Worker = class extends Worker {
    constructor(source) {
      super(source);
      this.addEventListener("message", ({ data }) => {
        if (JSON.parse(data).kind === "done") busy.delete(this);
      });
    }
    postMessage(message) {
      if (message.startsWith("[")) busy.add(this);
      super.postMessage(message);
    }
    terminate() {
      busy.delete(this);
      super.terminate();
    }
  };
  // One reply may start another job, so the engines must be idle for a whole `pause`.
  window.rest = async (pause, mostWait) => {
    const start = performance.now();
    for (let wasBusy = true; wasBusy && performance.now() - start < mostWait; ) {
      wasBusy = busy.size > 0;
      await new Promise((resolve) => setTimeout(resolve, pause));
      wasBusy ||= busy.size > 0;
    }
  };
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

export async function pressAll(page, names) {
  for (const name of names) await press(page, name);
}

export const field = (page, label) => page.getByLabel(label, { exact: true });

/** The tiles and the target that Solve shows. */
export async function entered(page) {
  const names = await page
    .locator("#hand button")
    .evaluateAll((all) => all.map((each) => each.ariaLabel));
  const values = names.map((name) => name.split(": ")[1].replace("empty", ""));
  const target = values.pop();
  return [values.join(" ").trim(), target];
}

/** The middle of a control, where a finger would land whatever is there by then. */
export async function spotOf(locator) {
  await locator.tap({ trial: true });
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function doubleTap(page, locator) {
  const spot = await spotOf(locator);
  await page.touchscreen.tap(...spot);
  await page.waitForTimeout(80);
  await page.touchscreen.tap(...spot);
  await page.waitForTimeout(200);
}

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

async function pressFileButton(page, name, event) {
  if (!(await button(page, name).isVisible())) await page.getByText("Keep your results").tap();
  const [outcome] = await Promise.all([page.waitForEvent(event), press(page, name)]);
  return outcome;
}

/** The text of the file of results. */
export async function savedFile(page) {
  const download = await pressFileButton(page, "Save to a file", "download");
  return readFile(await download.path(), "utf8");
}

export async function loadFile(page, text, outcome) {
  const chooser = await pressFileButton(page, "Load a file", "filechooser");
  await chooser.setFiles({
    name: "results.json",
    mimeType: "application/json",
    buffer: Buffer.from(text),
  });
  await shows(page, "#file", outcome);
}

/** Wholly on the screen: the first one, unless the page `mayScroll`. */
export async function isInSight(locator, mayScroll = false) {
  const isWhole = await locator.evaluate((element, mayScroll) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const isFloating = getComputedStyle(element).position === "fixed";
    const slate = isFloating ? null : element.closest(".slate");
    const panel = slate?.getBoundingClientRect().bottom ?? innerHeight;
    const isUnscrolled = (mayScroll || scrollY === 0) && top >= 0 && left >= 0;
    return isUnscrolled && bottom <= Math.min(innerHeight, panel) && right <= innerWidth;
  }, mayScroll);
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
