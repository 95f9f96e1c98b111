import { test as base, expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "./chromium";

const JAR = join(import.meta.dirname, "../../services/app/target/pinchlab.jar");
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms128m"];
export const PASSWORD = "pinch point";

interface Server {
  address: string;
  /** Only a server without the demo has one. */
  setUpLink: string;
}

interface Fixtures {
  demo: boolean;
  simulatedClass: boolean;
  server: Server;
  /** Someone else's browser. */
  otherPage: Page;
}

/** Each test has the real jar to itself, on an empty database, and fails on any script error or blocked resource. */
const withServer = base.extend<Fixtures>({
  demo: [true, { option: true }],
  simulatedClass: [false, { option: true }],

  server: async ({ demo, simulatedClass }, use) => {
    const flags = demo ? ["--demo", ...(simulatedClass ? [] : ["--no-simulated-class"])] : [];
    const data = await mkdtemp(join(tmpdir(), "pinchlab-e2e-"));
    const server = spawn("java", [...QUICK_START, "-jar", JAR, "serve", ...flags, "--port", "0", "--data", data], {
      env: { ...process.env, PINCHLAB_DEMO_PASSWORD: PASSWORD },
      stdio: ["ignore", "pipe", "inherit"],
      timeout: 400_000,
    });
    const ended = once(server, "exit");
    const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    try {
      const first = String((await lines.next()).value);
      expect(first).toContain("ready at http://127.0.0.1:");
      let setUpLink = "";
      while (!demo && setUpLink === "") {
        const { value, done } = await lines.next();
        if (done) throw new Error("The server ended with no set-up link.");
        setUpLink = /http\S+\/welcome#\S+/.exec(value)?.[0] ?? "";
      }
      await use({ address: /http\S+/.exec(first)?.[0] ?? "", setUpLink });
    } finally {
      server.kill();
      await ended;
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

const withClass = withServer.extend({ simulatedClass: true });
const withoutDemo = withServer.extend({ demo: false });

export const test = chromium === undefined ? withServer.skip : withServer;
export const testWithClass = chromium === undefined ? withClass.skip : withClass;
export const testFromEmpty = chromium === undefined ? withoutDemo.skip : withoutDemo;

export async function signIn(page: Page, address?: string, email = "student@example.org") {
  if (address !== undefined) await page.goto(address);
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
}

export function part(page: Page, label: string) {
  return page.getByRole("group", { name: `Part ${label}`, exact: true });
}

export function field(page: Page, label: string) {
  return part(page, label).getByRole("textbox");
}

export async function check(page: Page, answers: Record<string, string>) {
  for (const [label, text] of Object.entries(answers)) await field(page, label).fill(text);
  const stored = page.waitForResponse(/\/(submissions|practice)$/);
  await page.getByRole("button", { name: "Check answers" }).click();
  await stored;
  await expect(page.getByRole("status")).not.toContainText("Checking");
}

export async function expectAccessible(page: Page) {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(axe.source);
  // Every rule runs, but describing and sending back all that passed would take longer than the rules do.
  const violations = await page.evaluate<axe.Result[]>(
    "axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)",
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120))}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}
