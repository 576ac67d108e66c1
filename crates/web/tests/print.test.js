import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { command, isAccessible, open, pretty, shows } from "./browser.js";

test("a worksheet has the command's puzzles on one sheet and their answers on another", async () => {
  const page = await open("#view=print&seed=5&count=12&level=easy&range=10..99&ops=+-");
  await shows(page, "#command", "generate 12 --seed 5 --range 10..99 --ops '+-' --max-used 3");
  const dealt = command("generate 12 --seed 5 --range 10..99 --ops +- --max-used 3");
  await shows(page, "#answers", "=");
  assert.deepEqual(
    await page.locator("#problems li").allTextContents(),
    dealt.map(({ target, numbers }) => `Make ${target}${numbers.join("")}`),
  );
  await isAccessible(page);
  for (const format of ["A4", "Letter"]) {
    const text = execFileSync("pdftotext", ["-layout", "-", "-"], {
      input: await page.pdf({ format }),
      encoding: "utf8",
    });
    const [puzzles, answers, ...others] = text.replace(/ +/g, " ").split("\f");
    assert.deepEqual(
      [puzzles.match(/Make/g).length, puzzles.includes("="), others],
      [12, false, [""]],
    );
    assert.ok(
      dealt.every(({ expression }) => answers.includes(pretty(expression))),
      answers,
    );
  }
});

test("a request that cannot be filled says why", async () => {
  await shows(await open("#view=print&range=9..1"), "[role=alert]", "is not a range");
  await shows(await open("#view=print&count=5000"), "[role=alert]", "0 to 200");
  await shows(await open("#view=print&level=silly"), "[role=alert]", "not one of the choices");
});
