// Opens addresses for `cargo xtask fuzz`. Each comes as a line of hexadecimal, and gets a line that
// is empty or says what went wrong.
import { createInterface } from "node:readline";
import { browser, linkTo } from "./chromium.js";

/** Long enough for the engine to read an address. It need not finish what that asks. */
const MOST_WAIT_MS = 400;

const page = await browser.newPage();
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("request", (request) => {
  if (!/^(blob|data):/.test(request.url()) && !request.isNavigationRequest()) {
    faults.push(`it loads ${request.url()}`);
  }
});
await page.addInitScript(() => {
  window.busy = new Set();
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
});
await page.goto(linkTo(""));

/** Runs in the page, and gives what is wrong with it afterwards. */
async function visit([hash, mostWait]) {
  const start = performance.now();
  location.hash = hash;
  do {
    await new Promise((resolve) => setTimeout(resolve, 40));
  } while (busy.size > 0 && performance.now() - start < mostWait);
  const main = document.querySelector("main");
  if (!main?.textContent) return ["the view is empty"];
  if (main.textContent.includes("The engine stopped")) return ["the engine stopped"];
  return main.querySelector("img") ? ["its text became markup"] : [];
}

for await (const line of createInterface({ input: process.stdin })) {
  const hash = Buffer.from(line, "hex").toString();
  faults.push(...(await page.evaluate(visit, [hash, MOST_WAIT_MS])));
  console.log(faults.splice(0).join("; ").replaceAll("\n", " "));
}
await browser.close();
