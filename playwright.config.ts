import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.mjs";

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.{js,mjs,ts}",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  use: { viewport: { width: 1360, height: 800 }, launchOptions, screenshot: "only-on-failure" },
});
