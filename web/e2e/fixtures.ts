import { test as base, expect, type Frame, type Page } from "@playwright/test";
import axe from "axe-core";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "./chromium";
import { Host, PASSWORD, withJar, type Content, type Server } from "./servers";

export { PASSWORD };

interface Fixtures {
  /** The flags of `serve`, for a test that is to have a process of its own. */
  flags: string[] | undefined;
  /** What any other test's server holds at first. */
  content: Content;
  server: Server;
  /** Someone else's browser. */
  otherPage: Page;
}

/** Each test has a server to itself, on an empty database, and fails on any script error or blocked resource. */
const withServer = base.extend<Fixtures, { host: Host }>({
  flags: [undefined, { option: true }],
  content: ["demo", { option: true }],

  host: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, use) => {
      const host = new Host();
      await use(host);
      await host.end();
    },
    { scope: "worker" },
  ],

  server: async ({ flags, content, host }, use) => {
    const data = await mkdtemp(join(tmpdir(), "pinchlab-e2e-"));
    try {
      await (flags ? withJar(flags, data, use) : host.withServer(content, data, use));
    } finally {
      await rm(data, { recursive: true });
    }
  },

  baseURL: ({ server }, use) => use(server.address),

  page: async ({ page }, use) => {
    const faults: string[] = [];
    watch(page, faults);
    await use(page);
    expect(faults).toEqual([]);
  },

  otherPage: async ({ browser, baseURL }, use) => {
    const faults: string[] = [];
    const page = await browser.newPage({ baseURL });
    watch(page, faults);
    await use(page);
    await page.close();
    expect(faults).toEqual([]);
  },
});

function watch(page: Page, faults: string[]) {
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
}

function serving(flags?: string[], content: Content = "demo") {
  const tests = withServer.extend({ flags: [flags, { scope: "test" }], content });
  return chromium === undefined ? tests.skip : tests;
}

export const test = serving();
export const testOnJar = serving(["--demo", "--no-simulated-class"]);
export const testWithClass = serving(["--demo"]);
export const testFromEmpty = serving([]);
export const testWithNoDemo = serving(undefined, "empty");

export async function signIn(page: Page, address?: string, email = "student@example.org") {
  if (address !== undefined) await page.goto(address);
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
}

export function part(page: Page | Frame, label: string) {
  return page.getByRole("group", { name: `Part ${label}`, exact: true });
}

export function field(page: Page | Frame, label: string) {
  return part(page, label).getByRole("textbox");
}

export async function check(page: Page, answers: Record<string, string>) {
  for (const [label, text] of Object.entries(answers)) await field(page, label).fill(text);
  const stored = page.waitForResponse(/\/(submissions|practice)$/);
  await page.getByRole("button", { name: "Check answers" }).click();
  await stored;
  await expect(page.getByRole("status")).not.toContainText("Checking");
}

export async function expectAccessible(page: Page | Frame) {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(axe.source);
  // Every rule runs, but describing and sending back all that passed would take longer than the rules do.
  const violations = await page.evaluate<axe.Result[]>(
    "axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)",
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120))}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}
