// The site on a local server, and the file of results.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, dirname, extname, join } from "node:path";
import { test } from "node:test";
import { loadFile, open, press, savedFile, shows } from "./browser.js";
import { browser } from "./chromium.js";

const SITE = join(dirname(process.env.PAGE), "site");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".png": "image/png" };
const KEY = "countdown-numbers/daily/1";

/** Serves the site from a folder of its host. `edition` is added to the page, or `reply` replaces it. */
async function host(t) {
  const site = { edition: "" };
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url, "http://localhost");
    const name = pathname.endsWith("/") ? "index.html" : basename(pathname);
    if (site.reply && pathname.startsWith("/numbers/")) return site.reply(response);
    const content = await readFile(join(SITE, name)).catch(() => undefined);
    const type = TYPES[extname(name)] ?? "application/json";
    response.writeHead(content ? 200 : 404, {
      "content-type": type,
      "cache-control": "max-age=600",
    });
    response.end(name === "index.html" ? content + site.edition : content);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  site.home = `http://127.0.0.1:${server.address().port}/numbers/`;
  site.close = () => server.close().closeAllConnections();
  t.after(site.close);
  return site;
}

async function visit(url) {
  const page = await (await browser.newContext({ hasTouch: true, locale: "en-GB" })).newPage();
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return page;
}

async function giveUp(page) {
  await press(page, "Finish");
  await press(page, "Finish for good");
  await shows(page, "#points", "0 points");
}

test("the site can be installed, and opens offline after one visit", async (t) => {
  const site = await host(t);
  const page = await visit(site.home);
  const tools = await page.context().newCDPSession(page);
  const { errors, data } = await tools.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  site.close();
  await page.goto(`${site.home}index.html?from=home#numbers=100,6,2&target=602`);
  await shows(page, "[role=status]", "= 602");
  for (const { src, sizes } of JSON.parse(data).icons) {
    const size = await page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return `${image.naturalWidth}x${image.naturalHeight}`;
    }, src);
    assert.equal(size, sizes);
  }
});

test("a new version comes with the next visit, stays offline, and has the results", async (t) => {
  const site = await host(t);
  const page = await visit(`${site.home}#view=play&daily=2030-01-31&puzzle=1`);
  await giveUp(page);
  site.edition = "<p id=edition>second</p>";
  for (const change of [() => {}, site.close]) {
    change();
    await page.reload();
    await shows(page, "#edition", "second");
    await shows(page, "#points", "0 points");
  }
});

test("a host's maintenance page is not taken for ours", async (t) => {
  const site = await host(t);
  const page = await visit(`${site.home}#numbers=100,6,2&target=602`);
  site.reply = (response) =>
    response.writeHead(200, { "content-type": "text/html" }).end("Back soon");
  for (const change of [() => {}, site.close]) {
    change();
    await page.reload();
    await shows(page, "[role=status]", "= 602");
  }
});

test("a site that has moved is followed, and one that is gone is gone", async (t) => {
  const site = await host(t);
  const [moved, gone] = [await visit(site.home), await visit(site.home)];
  site.reply = (response) => response.writeHead(301, { location: "/elsewhere/" }).end();
  await moved.reload();
  assert.match(moved.url(), /elsewhere/);
  site.reply = (response) => response.writeHead(410, { "content-type": "text/html" }).end("Gone");
  await gone.reload();
  await shows(gone, "body", /^Gone$/);
  assert.deepEqual(await gone.evaluate(() => caches.keys()), []);
});

const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);

async function givenUp(hash) {
  const page = await open(hash);
  await giveUp(page);
  return page;
}

test("results are saved to a file, and loading it merges them with others", async () => {
  const first = await givenUp("#view=play&daily=2030-01-31&puzzle=1");
  const text = await savedFile(first);
  const second = await givenUp("#view=play&daily=2030-01-31&puzzle=2");
  const own = await stored(second);
  await loadFile(second, text, "1 result was added");
  assert.deepEqual(await stored(second), { ...own, ...(await stored(first)) });
  await loadFile(second, text, "already had all");
});

test("a file of version 1 opens, the better result stays, and a bad file changes nothing", async () => {
  const page = await givenUp("#view=play&daily=2030-01-31&puzzle=1");
  const lost = (await stored(page))["2030-01-31/1"];
  const won = { ...lost, closest: { working: ["1"], value: "1", distance: 0, points: 10 } };
  const file = (daily, version = 1) =>
    JSON.stringify({ format: "countdown-numbers/results", version, daily });
  const helped = { ...won, hints: 2 };
  for (const [round, outcome] of [
    [helped, "1 better result replaced yours"],
    [lost, "1 of yours was better"],
    [won, "1 better result replaced yours"],
    [helped, "1 of yours was better"],
  ]) {
    await loadFile(page, file({ "2030-01-31/1": round }), outcome);
    await shows(page, "#points", "10 points");
  }
  const good = { "2030-02-01/1": won };
  for (const bad of [
    "null",
    file(good).slice(0, -9),
    JSON.stringify(good),
    file({ ...good, "2030-02-30/1": won }),
    file({ ...good, "2030-02-02/1": { ...won, moves: 7 } }),
  ]) {
    await loadFile(page, file(good, 3), "a later version");
    await loadFile(page, bad, "not a file of results");
  }
  assert.deepEqual(await stored(page), { "2030-01-31/1": won });
});
