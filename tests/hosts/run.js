// Gives a talk with real key presses in each slide program and browser that is installed. See docs/architecture.md.
// Usage: xvfb-run -s "-screen 0 1400x900x24" node tests/hosts/run.js [pattern]
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { context } from "esbuild";
import { launchOptions } from "../../scripts/chromium.mjs";
import { buildDeck, HOSTS } from "./decks.js";

const asRoot = process.getuid?.() === 0;
const QUIET =
  "--no-first-run --disable-background-networking --disable-component-update --disable-sync".split(" ");
const FIREFOX_PREFERENCES = {
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "termsofuse.bypassNotification": true,
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** Each gives a command, for a new profile. */
const BROWSERS = {
  Chromium: (profile) => [
    launchOptions.executablePath,
    ...[...launchOptions.args, ...QUIET, ...(asRoot ? ["--no-sandbox"] : [])],
    ...["--start-maximized", `--user-data-dir=${profile}`],
  ],
  Firefox(profile) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(([name, on]) => `user_pref("${name}", ${on});`);
    writeFileSync(join(profile, "user.js"), lines.join("\n"));
    return ["firefox-esr", "--no-remote", "--profile", profile];
  },
  WebKit: () => ["MiniBrowser", "--geometry=1300x820"],
};

const have = (program) => existsSync(program) || spawnSync("which", [program]).status === 0;
const xdotool = (...args) => execFileSync("xdotool", args.map(String), { encoding: "utf8", stdio: "pipe" });

function state() {
  try {
    return JSON.parse(xdotool("getactivewindow", "getwindowname").match(/<<(.*)>>/)[1]);
  } catch {
    return {};
  }
}

async function until(wanted, seconds = 15) {
  const holds = (now) =>
    Object.entries(wanted).every(([name, it]) =>
      typeof it === "function" ? it(now[name]) : it === now[name],
    );
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await sleep(150)) {
    const now = state();
    if (holds(now)) return now;
  }
  throw new Error(`wanted ${JSON.stringify(wanted)}, saw ${JSON.stringify(state())}`);
}

async function press(key, wanted) {
  // As slow as a hand, and slower than a slide's transition.
  await sleep(900);
  xdotool("key", key);
  return until(wanted);
}

/** Where on the screen the page begins. */
let origin;
const onScreen = (point) => point.map((pixels, axis) => pixels + origin[axis]);

async function click() {
  await sleep(1300);
  xdotool("mousemove", ...onScreen(state().blank), "click", 1);
}

/** One talk, in which each part starts where the last ended. */
const TALK = {
  async "unclicked, forward and back"() {
    await press("Next", { slide: 1, step: "lp-machines" });
    for (const step of ["lp-cover", "lp-focus"]) await press("Next", { slide: 1, step });
    await press("Next", { slide: 2, step: "matchings-graph" });
    await press("Right", { slide: 2, step: "matchings-peel-1" });
    await press("Prior", { slide: 2, step: "matchings-graph" });
    for (const step of ["lp-focus", "lp-cover"]) await press("Prior", { slide: 1, step });
  },
  async reload() {
    const before = state().loaded;
    await press("F5", { loaded: (loaded) => loaded > before, slide: 1, step: "lp-cover" });
    await press("Prior", { slide: 1, step: "lp-machines" });
  },
  async "arrows after a drag, and the edit on the next slide"() {
    await sleep(1300);
    const [x, y] = onScreen(state().handle);
    xdotool("mousemove", x, y, "mousedown", 1);
    for (const up of [4, 8, 12]) xdotool("sleep", 0.2, "mousemove", x, y - up);
    xdotool("sleep", 0.2, "mouseup", 1, "sleep", 0.5);
    const { size } = await until({ size: (size) => size > 6 });
    await press("Right", { slide: 1, step: "lp-cover", size });
    await press("Right", { step: "lp-focus" });
    await click();
    await press("Next", { slide: 2, step: "matchings-graph", size });
  },
  async "a key of the deck's"({ cover }) {
    await click();
    await press(cover, { covered: true });
    await press(cover, { covered: false });
    await press("Prior", { slide: 1, step: "lp-focus" });
  },
  async "full screen"() {
    await press("Prior", { step: "lp-cover" });
    await click();
    await press("f", { full: true });
    await sleep(1000);
    await press("Next", { slide: 1, step: "lp-focus", full: true });
    await press("Next", { slide: 2, full: false });
    await sleep(1000);
    await press("Prior", { slide: 1, step: "lp-focus" });
  },
};

/** Gives what went wrong, if anything. */
async function present([command, ...args], address, host) {
  const browser = spawn(command, [...args, address], { stdio: "ignore", detached: true });
  let part = "opening";
  try {
    await until({ slide: 0 }, 60);
    xdotool("mousemove", 600, 500, "sleep", 4, "mousemove", 610, 500);
    ({ origin } = await until({ origin: Boolean }));
    for (part of Object.keys(TALK)) await TALK[part](host);
    return undefined;
  } catch ({ message }) {
    return `${part}: ${message}`;
  } finally {
    process.kill(-browser.pid, "SIGKILL");
    await sleep(1000);
  }
}

const chosen = new RegExp(process.argv[2] ?? "");
// Slidev finds its packages from the folder of the deck.
const work = mkdtempSync(join(process.env.DECKS ?? tmpdir(), "roundsmith-"));
const manager = spawn("openbox", { stdio: "ignore" });
const sharer = await chromium.launch(launchOptions);
for (const [name, host] of Object.entries(HOSTS)) {
  const browsers = Object.keys(BROWSERS).filter((browser) => chosen.test(`${name} in ${browser}`));
  if (browsers.length === 0) continue;
  if (host.program && !have(host.program)) {
    console.log(`${name}: not run, since ${host.program} is missing`);
    continue;
  }
  const folder = mkdtempSync(join(work, "deck-"));
  const page = await sharer.newPage();
  const path = await buildDeck(page, host, folder);
  await page.close();
  const server = await context({});
  const { port } = await server.serve({ servedir: dirname(path), host: "127.0.0.1", port: 0 });
  const address = host.served ? `http://127.0.0.1:${port}/` : pathToFileURL(path).href;
  for (const browser of browsers) {
    const profile = join(folder, browser);
    mkdirSync(profile);
    const command = BROWSERS[browser](profile);
    const fault = have(command[0])
      ? await present(command, address, host)
      : `not run, since ${command[0]} is missing`;
    console.log(`${name} in ${browser}: ${fault ?? "passed"}`);
    if (fault) process.exitCode = 1;
  }
  await server.dispose();
}
await sharer.close();
manager.kill();
rmSync(work, { recursive: true });
