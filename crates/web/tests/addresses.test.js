// Opens damaged addresses. Set `SEED` for other damage, and `TURNS` for more of it.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { open, watchEngines } from "./browser.js";

const SEED = Number(process.env.SEED ?? 1);
const TURNS = Number(process.env.TURNS ?? 150);

const SAMPLES = [
  "numbers=25,50,75,100,3,6&target=952",
  "numbers=25,100,9,6,2,5&target=602&require=25,9&ops=+-*&min-tiles=2&max-tiles=5",
  "view=solve&numbers=3,3,8,8&target=24&use-all=1&fractions=1",
  "game=24&numbers=A,j,Q,K&target=24",
  "game=inspiration&numbers=1,3,3,4&target=7",
  "numbers=5,%3Cimg/src=x%3E&target=<img/src=x>",
  "view=play&numbers=100,6,2,9&target=602&clock=0",
  "view=play&game=inspiration&seed=7&clock=60",
  "view=play&seed=7&large=2&difficulty=2&range=10..99",
  "view=play&daily=2020-01-31&puzzle=3",
  "view=play&day=2020-01-31&level=hard",
  "view=board&game=24&seed=7&difficulty=4&clock=60",
  "view=board&numbers=25,50,75,100,3,6&target=952&ops=+-*/",
  "view=print&seed=5&count=16&difficulty=2&range=10..99&ops=+-&answers=0",
  "view=print&game=24&seed=1&count=8&level=easy",
  "view=print&tiles=4&pool=1..10,1..10&range=5..20&difficulty=3&seed=1&type=large",
  "view=print&seed=1&own=2%203%205%20=%2011%0A12:%203%204&range=under%20100",
  "view=board&seed=1&aim=500&next-ops=+-&left=9000&method=7%20500%20puis%203x4&checked=1&lang=fr",
  "view=play&method=split&seed=1&chance=0.620&difficulty=1..5&clock=0",
].map((link) => link.split("&").map((field) => field.split(/=(.*)/, 2)));

const AWKWARD = ["", "0", "-1", "1,500", "1e400", "%", "%00", "５", "constructor", "__proto__"];

const anyValue = fc.oneof(
  fc.constantFrom(...SAMPLES.flat().map(([, value]) => value)),
  fc.constantFrom(...AWKWARD),
  fc.bigInt(0n, 1n << 65n).map(String),
  fc.array(fc.nat(100), { maxLength: 70, size: "max" }).map(String),
  fc.string({ unit: "grapheme" }),
);

/** A sample in which some fields, its own or another's, are given other values. */
const anyAddress = fc.constantFrom(...SAMPLES).chain((sample) => {
  const fieldOf = (fields) => fc.tuple(fc.constantFrom(...fields.map(([name]) => name)), anyValue);
  const changes = fc.array(fc.oneof(fieldOf(sample), fieldOf(SAMPLES.flat())), { maxLength: 3 });
  return changes.map((changed) =>
    Array.from(new Map([...sample, ...changed]), (field) => field.join("=")).join("&"),
  );
});

/** Runs in the page. The engine need only read an address, and not finish what that asks. */
async function visit(hash) {
  location.hash = hash;
  await rest(40, 400);
  const main = document.querySelector("main");
  return { text: main?.textContent, images: main?.querySelectorAll("img").length };
}

test(`no address empties the page, stops its engine or becomes markup (seed ${SEED})`, async () => {
  const page = await open("", { prepare: watchEngines });
  const thrown = [];
  page.on("pageerror", (error) => thrown.push(error.message));
  const holds = fc.asyncProperty(anyAddress, async (hash) => {
    const { text, images } = await page.evaluate(visit, hash);
    assert.deepEqual(thrown.splice(0), []);
    assert.ok(text);
    assert.doesNotMatch(text, /The engine stopped/);
    assert.equal(images, 0);
  });
  await fc.assert(holds, { seed: SEED, numRuns: TURNS });
});
