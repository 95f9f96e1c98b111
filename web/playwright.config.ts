import { defineConfig } from "@playwright/test";
import { chromium } from "./e2e/chromium";

if (chromium === undefined) {
  const cause = "there is no Chromium on the PATH, and PINCHLAB_CHROMIUM names none.";
  if (process.env.CI === "true") throw new Error(`The browser tests cannot run: ${cause}`);
  console.warn(`The browser tests are SKIPPED: ${cause}`);
}

export default defineConfig({
  testDir: "e2e",
  outputDir: "target/e2e",
  reporter: "list",
  forbidOnly: true,
  workers: 2,
  projects: [
    // It may have to sit out a killed server's claim on a mark, so it should not be left to run alone at the end.
    { name: "first", testMatch: "platform.spec.ts" },
    { name: "rest", testIgnore: "platform.spec.ts" },
  ],
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    locale: "en-GB",
    viewport: { width: 1280, height: 800 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: chromium,
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-software-rasterizer",
        "--disable-sync",
        "--disable-quic",
        "--no-first-run",
      ],
    },
  },
});
