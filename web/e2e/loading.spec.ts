import { expect, type Page, type Response } from "@playwright/test";
import { expectTitle, follow, press } from "./course-pages";
import { part, PASSWORD, test } from "./fixtures";

const MOST_BYTES = 250_000;

/** Words that only an editor's or the staff's code holds. Unlike a file's name, they go with it into whatever bundle it joins. */
const EDITORS = {
  curves: "The curve to draw",
  network: "Export SVG",
  lab: "Design and simulate a network",
  staff: "Make a join code",
  authoring: "Views of the exercise",
};

/** Leaves the browser's cache empty. */
async function takeSession(page: Page, email: string) {
  await expect(await page.request.post("/api/v1/sessions", { data: { email, password: PASSWORD } })).toBeOK();
}

test("the first exercise takes under 250 kB of script, and each editor comes when it is opened", async ({ page }) => {
  const scripts: { reply: Response; code: Promise<string> }[] = [];
  page.on("response", (reply) => {
    if (reply.request().resourceType() === "script") scripts.push({ reply, code: reply.text() });
  });
  async function editors() {
    const code = (await Promise.all(scripts.map(({ code }) => code))).join();
    return Object.entries(EDITORS).flatMap(([name, words]) => (code.includes(words) ? name : []));
  }

  await takeSession(page, "student@example.org");
  await page.goto("/assignments/warm-up/four-streams");
  await page.getByRole("button", { name: "Check answers" }).scrollIntoViewIfNeeded();
  await page.waitForLoadState("networkidle");
  const sizes = await Promise.all(scripts.map(({ reply }) => reply.request().sizes()));
  const bytes = sizes.reduce((sum, { responseBodySize }) => sum + responseBodySize, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(MOST_BYTES);
  expect(await editors()).toEqual([]);

  await press(page, "Draw the curves");
  await expect(part(page, "l")).toBeFocused();
  await expect.poll(editors).toEqual(["curves"]);
  await press(page, "Draw the network");
  await expect.poll(editors).toEqual(["curves", "network"]);
  await follow(page, "Lab");
  await expectTitle(page, "Streams and targets");
  expect(await editors()).toEqual(["curves", "network", "lab"]);

  await takeSession(page, "instructor@example.org");
  await page.goto("/");
  await follow(page, "Exercises");
  await expect.poll(editors).toEqual(Object.keys(EDITORS));
});
