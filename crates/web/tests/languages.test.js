// Choosing a language, and that each is whole and fits a phone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isInSight, linkTo, open, openTab, play, press, shows } from "./browser.js";
import { pagesOf } from "./pdf.js";

const PUZZLE = "numbers=25,50,75,100,3,6&target=952";

/** Each view, and what shows once it is ready. */
const VIEWS = [
  [PUZZLE, "#solutions"],
  ["game=mathador&numbers=1,2,4,6,20&target=10", ".expression"],
  ["numbers=1,x&target=5", "#fault"],
  ["view=play", "#daily"],
  ["view=play&game=mathador&seed=1", "#round"],
  ["view=play&method=multiplier&seed=1", "#round"],
  ["view=play&daily=2020-01-31", "#round"],
  [`view=board&${PUZZLE}&revealed=5`, "#revealed li"],
  ["view=print&seed=1&count=2&difficulty=2&large=1", ".answers"],
];

/** The names of two games and of a command, and words that French shares. */
const SHARED =
  /^(mathador|inspiration|english|points?|page|minutes?|solutions?|conditions|fractions|plus|pause|multiplier)$/;

/** Runs in the page: every word that is shown or read out, but for the command's. */
function wordsShown() {
  const page = document.getElementById("page").cloneNode(true);
  page.querySelector("#command")?.remove();
  const parts = [...page.querySelectorAll("*")].flatMap((each) => [
    ...[...each.childNodes].map((node) => node.data),
    each.ariaLabel,
    each.placeholder,
  ]);
  return `${document.title} ${parts.join(" ")}`.toLowerCase().match(/\p{L}{4,}/gu);
}

/** Runs in the page: whatever is wider or taller than its box. */
function cutOff() {
  const isCut = (each) =>
    each.scrollWidth > each.clientWidth + 1 ||
    (each.matches("#solver button, #answer, .aim") && each.scrollHeight > each.clientHeight + 1);
  const boxes = document.querySelectorAll(
    "html, header, nav, button, label, .games, .actions, #answer, .aim",
  );
  return [...boxes].filter(isCut).map((each) => each.textContent.slice(0, 40));
}

for (const [view, ready] of VIEWS) {
  test(`no English is left, and nothing is cut off, in ${view}`, async () => {
    const page = await open(`#${view}`);
    await page.locator(ready).first().waitFor();
    const english = (await page.evaluate(wordsShown)).filter((word) => /^[a-z]+$/.test(word));
    assert.deepEqual(await page.evaluate(cutOff), []);
    for (const name of ["fr", "es", "zh"]) {
      await page.locator("#language select").selectOption(name);
      const words = await page.evaluate(wordsShown);
      assert.deepEqual(
        words.filter((word) => english.includes(word) && !SHARED.test(word)),
        [],
        name,
      );
      assert.deepEqual(await page.evaluate(cutOff), [], name);
    }
  });
}

test("the link goes before the player's choice, and that before the browser's", async () => {
  const page = await open("", { locale: "es-MX" });
  await shows(page, ".games", "Cifras");
  await isInSight(page.locator("#language"));
  await page.getByLabel("Idioma").selectOption("zh");
  await shows(await openTab(page.context(), ""), ".games", "24点");
  const linked = await openTab(page.context(), "#lang=fr");
  await linked.getByRole("link", { name: "Jouer" }).tap();
  await linked.waitForURL(/view=play&lang=fr/);
  await linked.reload();
  await shows(linked, ".games", "Le compte est bon");
  assert.equal(await linked.getAttribute("html", "lang"), "fr");
  await shows(await open("#lang=constructor", { locale: "de" }), ".games", "Countdown");
});

test("a round goes on in another language, and its reason is worded again", async () => {
  const page = await open(`#view=play&${PUZZLE}&clock=0`);
  await play(page, "100 + 3");
  await play(page, "25 / 6");
  await shows(page, "#coach", "25 ÷ 6 is not a whole number");
  await page.getByLabel("Language").selectOption("fr");
  await shows(page, "#coach", "25 ÷ 6 ne tombe pas juste");
  await press(page, "Terminer");
  await shows(page, "#outcome", "Vous avez trouvé 103");
});

test("the lines to share and a printed sheet are in the language too", async () => {
  const page = await open("#view=play&daily=2030-01-31&lang=es");
  await press(page, "Terminar");
  await press(page, "Sí, terminar");
  await shows(page, "#share", /Cifras.*jue, 31 ene 2030/);
  await page.goto(linkTo("#view=print&game=mathador&seed=1&count=8&lang=fr"));
  await shows(page, ".answers", "18 points");
  const pages = pagesOf(await page.pdf({ format: "Letter" }));
  assert.deepEqual(
    pages.map((text) => text.includes("corrigé")),
    [false, true],
  );
});

test("Back does not undo a choice of language, and a shared link holds it", async () => {
  const prepare = "navigator.share = async ({ url }) => { window.shared = url; }";
  const page = await open(`#${PUZZLE}&lang=fr`, { prepare });
  await page.getByRole("link", { name: "Jouer" }).tap();
  await page.getByLabel("Langue").selectOption("es");
  await page.goBack();
  await shows(page, "#solver .games", "Cifras");
  await press(page, "Compartir");
  assert.equal(await page.evaluate("shared"), linkTo(`#${PUZZLE}&lang=es`));
});

test("where a link can be neither shared nor copied, it is shown", async () => {
  const prepare = "delete Navigator.prototype.share; delete Navigator.prototype.clipboard";
  const page = await open(`#${PUZZLE}`, { prepare });
  await press(page, "Share");
  await shows(page, ".toast", `#${PUZZLE}&lang=en`);
  await isInSight(page.locator(".toast"));
});
