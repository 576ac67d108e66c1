import assert from "node:assert/strict";
import { test } from "node:test";
import { command, isAccessible, open, press, pretty, shows } from "./browser.js";

const STATUS = "[role=status]";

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
    await shows(page, STATUS, pretty(command(`solve ${line}`)[0].expression));
    const all = command(`solve --all ${line}`);
    await shows(page, "#count", `${all.length} distinct`);
    await shows(page, "#solutions li:first-child", pretty(all[0].expression));
    const reached = command(`targets --range 1..999 ${line.replace(/^\d+ /, "")}`).filter(
      (best) => best.distance === 0,
    );
    await shows(page, "#reach", `reach ${reached.length} targets`);
  }
});

test("tapping, the keyboard on the map, Back and reload all keep the state", async () => {
  const page = await open("");
  await isAccessible(page);
  for (const tile of ["100", "6", "2", "7", "Remove last"]) await press(page, tile);
  await page.getByLabel("Target", { exact: true }).fill("602");
  await shows(page, STATUS, "100 × 6 + 2 = 602");
  await page.getByRole("button", { name: "602: 3 tiles" }).focus();
  for (const key of ["ArrowLeft", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await shows(page, STATUS, "100 × 6 = 600");
  await shows(page, ".cell:focus", "600");
  await page.getByText("Rules and conditions").click();
  await isAccessible(page);
  await page.goBack();
  await page.reload();
  await shows(page, STATUS, "100 × 6 + 2 = 602");
  await press(page, "24 game");
  await shows(page, STATUS, "8 ÷ (3 − 8 ÷ 3) = 24");
  await press(page, "Inspiration");
  await shows(page, STATUS, pretty(command("inspiration 1 3 3 4 7")[0].expression));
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
  await isAccessible(page);
  await press(page, "Stop");
  await shows(page, STATUS, /away\).*Stopped/);
  await page.reload();
  await shows(page, STATUS, "not yet proven");
  await page.getByLabel("Target", { exact: true }).fill("97");
  await page.waitForTimeout(1500);
  await shows(page, STATUS, "97 = 97Exact");
});

test("a bad value stays text, with a message beside it", async () => {
  const page = await open("#numbers=5,<img/src=x>&target=7");
  await shows(page, ".field:has(#numbers) [role=alert]", "'<img/src=x>' is not a whole number");
  assert.equal(await page.locator("img").count(), 0);
  await isAccessible(page);
  await shows(await open("#numbers=5&target=7&require=4"), "[role=alert]", "4 is required");
});
