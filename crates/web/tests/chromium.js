// Starts the system's Chromium, and names the built page.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const executablePath =
  process.env.CHROMIUM ??
  execFileSync("sh", [
    "-c",
    "command -v chromium || command -v chromium-browser || command -v google-chrome",
  ])
    .toString()
    .trim();

export const browser = await chromium.launch({ executablePath });

export const linkTo = (hash) => pathToFileURL(process.env.PAGE).href + hash;
