import { execFileSync } from "node:child_process";

/** The text of each page of a PDF. */
export function pagesOf(input) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8" });
  return text.replace(/ +/g, " ").split("\f").slice(0, -1);
}
