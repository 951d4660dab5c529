// Finds a Chromium for the tests and benchmarks. Run as a script, it prints the path or fails.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";

const folders = (process.env.PATH ?? "").split(delimiter);
const installed = [
  ...["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((at) => join(at, name))),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  chromium.executablePath(),
];

/** For Playwright's `chromium.launch`. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? installed.find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
};

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  if (launchOptions.executablePath) console.log(launchOptions.executablePath);
  else process.exitCode = 1;
}
