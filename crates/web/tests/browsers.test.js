import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { pagesOf } from "./pdf.js";
import { eventually, firefox, webkit } from "./webdriver.js";

const PAGE = pathToFileURL(process.env.PAGE).href;

for (const [name, start] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  test(`${name} opens the file from disk, solves a puzzle and wins a round`, async (context) => {
    const browser = await start(context);
    const textOf = (selector) =>
      eventually(() => browser.run(`return document.querySelector("${selector}")?.textContent`));

    await browser.visit(`${PAGE}#numbers=3,3,8,8&target=24&use-all=1&fractions=1`);
    assert.equal(await textOf(".expression, .fault"), "8 ÷ (3 − 8 ÷ 3) = 24");

    await browser.visit(`${PAGE}#view=play&numbers=100,6,2,9&target=602&clock=0`);
    assert.equal(await textOf("#goal"), "602");
    for (const label of ["100", "×", "6", "+", "2"]) {
      const buttons = `[...document.querySelectorAll("#round button")]`;
      await browser.run(`${buttons}.find((button) => button.textContent === "${label}").click()`);
    }
    assert.equal(await textOf("#points"), "10 points");
  });
}

test("a browser that will not start fails with its own complaint", async (context) => {
  // Node.js refuses Firefox's options.
  await assert.rejects(firefox(context, process.execPath), /did not start:\n.*--headless/);
});

test("Firefox prints eight puzzles to a page, upright and on its side", async (context) => {
  const browser = await firefox(context);
  await browser.visit(`${PAGE}#view=print&seed=5&count=20&difficulty=5`);
  await eventually(() => browser.run(`return document.querySelector(".answers") !== null`));
  for (const orientation of ["portrait", "landscape"]) {
    const pages = pagesOf(await browser.print({ orientation }));
    assert.deepEqual(
      pages.map((text) => text.match(/Make/g)?.length ?? 0),
      [8, 8, 4, 0, 0],
      orientation,
    );
  }
});
