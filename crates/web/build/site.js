// The page as a site, from which a phone can install it and use it offline.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.js";
import { BOARD, icon } from "./icon.js";

const COLOUR = `#${Buffer.from(BOARD).toString("hex")}`;
const ICON_SIZES = [192, 512];

const MANIFEST = {
  name: "Countdown numbers",
  short_name: "Countdown",
  start_url: "./",
  scope: "./",
  display: "standalone",
  background_color: COLOUR,
  theme_color: COLOUR,
  icons: ICON_SIZES.flatMap((size) =>
    ["any", "maskable"].map((purpose) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
      purpose,
    })),
  ),
};

const HEAD = `<link rel="icon" href="icon-192.png">
<link rel="apple-touch-icon" href="icon-192.png">
<link rel="manifest" href="manifest.webmanifest">
<meta name="application-name" content="countdown-numbers">
<meta name="theme-color" content="${COLOUR}">
<script>navigator.serviceWorker?.register("offline.js").catch(console.warn)</script>`;

/** @type {(page: string, folder: string) => void} */
export function writeSite(page, folder) {
  const extras = {
    "manifest.webmanifest": JSON.stringify(MANIFEST, null, 2),
    ...Object.fromEntries(ICON_SIZES.map((size) => [`icon-${size}.png`, icon(size)])),
  };
  const define = { SITE_FILES: JSON.stringify(Object.keys(extras)) };
  const files = {
    ...extras,
    "offline.js": bundle("page/offline.ts", { define }),
    "index.html": page
      .replace("blob:; img-src data:", "blob: 'self'; img-src data: 'self'; manifest-src 'self'")
      .replace('<link rel="icon" href="data:,">', HEAD),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}
