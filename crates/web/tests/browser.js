// Opens the built file from disk in Chromium, and runs the command to compare with.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

const executablePath =
  process.env.CHROMIUM ??
  execFileSync("sh", [
    "-c",
    "command -v chromium || command -v chromium-browser || command -v google-chrome",
  ])
    .toString()
    .trim();
const browser = await chromium.launch({ executablePath });
const faults = [];

after(async () => {
  await browser.close();
  assert.deepEqual(faults, []);
});

export async function open(hash, options = {}) {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, ...options });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(pathToFileURL(process.env.PAGE).href + hash);
  return page;
}

export function command(line) {
  const { stdout } = spawnSync(process.env.COUNTDOWN, [...line.split(" "), "--json"], {
    encoding: "utf8",
  });
  return stdout.trim().split("\n").map(JSON.parse);
}

export const pretty = (text) => text.replaceAll("*", "×").replaceAll("/", "÷").replaceAll("-", "−");

export const shows = (page, selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();

export const press = (page, name) =>
  page.getByRole("button", { name, exact: true }).first().click();

/** No violation and no sideways scrolling, on a phone and on a board, light and dark. */
export async function isAccessible(page) {
  await page.evaluate(axe.source);
  for (const [width, colorScheme] of [
    [1920, "dark"],
    [360, "light"],
  ]) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  }
}
