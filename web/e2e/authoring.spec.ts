import { expect, type Page } from "@playwright/test";
import { openPart, openView, pasteStreams, publish, startFrom, STREAMS } from "./authoring";
import { follow, press } from "./course-pages";
import { expectAccessible, field, part, signIn, test } from "./fixtures";

async function openExercises(page: Page) {
  await signIn(page, "/", "instructor@example.org");
  await page.getByRole("link", { name: "Exercises", exact: true }).click();
}

const saved = (page: Page) => expect(page.getByText("Draft saved")).toBeVisible();
const yamlOf = (page: Page) => page.getByLabel("The exercise as YAML");

test("an instructor adapts a template, mends a fault, tries a mistake of their own and publishes", async ({ page }) => {
  await openExercises(page);
  await startFrom(page, "Targeting", "Own streams");
  const preview = page.getByRole("region", { name: "Preview" });
  const pinch = page.getByRole("checkbox", { name: "At what shifted temperature" });

  await pasteStreams(page, "Name;Supply;Target;CP\nEffluent;220;60;9\nFeed;30;150;3\nWash water;120;170;10");
  await expect(pinch).not.toBeChecked();
  await expect(preview.getByRole("row", { name: /Wash_water/ })).toBeVisible();
  await pasteStreams(page, STREAMS);
  await expect(page.getByLabel("CP of Recycle", { exact: true })).toHaveValue("300 kW/K");
  await pinch.check();

  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><script>alert(1)</script></svg>';
  await page
    .locator("[accept*=svg]")
    .setInputFiles({ name: "plant.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) });
  await page.getByLabel("What plant.svg shows").fill("The [old] plant");
  await page.getByRole("button", { name: "Upload and insert" }).click();
  await expect(preview.getByRole("img", { name: "The [old] plant" })).toHaveJSProperty("naturalWidth", 40);

  await openPart(page, "a");
  await page.getByRole("button", { name: "Add a mistake of your own" }).click();
  await page.getByLabel("Message of mistake1").fill("The feed is not all there is to heat.");
  const formula = page.getByLabel("Wrong formula of mistake1");
  await formula.fill("Reactor_feed.dutty");
  await expect(page.locator(".inset .failure")).toContainText(
    /^Part \(a\), mistake “A common slip”, formula: .*Did you mean/,
  );
  await expectAccessible(page);
  await openView(page, "YAML");
  await expect(page.locator(".messages")).toContainText(/Line \d+, parts.hotUtility/);
  await page.getByRole("button", { name: "Go to the fault" }).click();
  await expect(yamlOf(page)).toBeFocused();
  const line = await yamlOf(page).evaluate(
    ({ value, selectionStart }: HTMLTextAreaElement) => value.slice(selectionStart).split("\n")[0],
  );
  expect(line).toContain("Reactor_feed.dutty");
  await openView(page, "Form");
  await page.getByRole("button", { name: "Go to the fault" }).click();
  await expect(formula).toBeFocused();
  await formula.fill("Reactor_feed.duty");
  await page.getByLabel("Name of Reactor_feed").fill("Feed");
  await page.keyboard.press("Enter");
  await expect(formula).toHaveValue("Feed.duty");

  await expect(preview.getByRole("row", { name: /^Feed/ })).toBeVisible();
  await preview.getByRole("button", { name: "Recognised mistakes" }).click();
  await preview.getByRole("listitem").filter({ hasText: "The feed is not all" }).getByRole("button").click();
  await expect(field(page, "a")).toHaveValue(/^32\s?000/);
  await expect(part(page, "a")).toContainText("The feed is not all there is to heat.");
  await page.getByRole("button", { name: "Keep these answers as a test" }).click();
  await publish(page, "First");
  await expect(page.getByText("200 variants and 1 test")).toBeVisible();

  await openView(page, "Form");
  await page.getByLabel("CP of Feed", { exact: true }).fill("220");
  await openView(page, "Publish");
  await expect(page.getByRole("group", { name: "Changed fields" })).toHaveText("Stream Feed, CP200 kW/K 220 kW/K");
  await page.getByRole("button", { name: "Publish version 2" }).click();
  await page.getByRole("button", { name: "Remove the test that fails" }).click();
  await publish(page, "A larger feed");
  await openView(page, "Versions");
  await page.getByRole("button", { name: "Restore version 1" }).click();
  await expect(page.getByText("The draft is now the text of version 1")).toBeVisible();
  await openView(page, "Form");
  await expect(page.getByLabel("CP of Feed", { exact: true })).toHaveValue("200 kW/K");
  await page.setViewportSize({ width: 390, height: 800 });
  await expectAccessible(page);
});

test("an exercise is written from a blank page, and an included one is added past a failure", async ({ page }) => {
  await openExercises(page);
  await startFrom(page, "A blank page", "Oil cooler");
  await expect(page.getByText("Nothing is asked yet.")).toBeVisible();
  await page.getByRole("button", { name: "Add a given" }).click();
  await expect(page.getByLabel("Name of given1")).toBeFocused();
  await page.keyboard.type("oil");
  await page.keyboard.press("Tab");
  await page.keyboard.type("110 °C");
  await page.getByLabel("Add a method").selectOption("LMTD");
  await expect(page.getByText("in order: the hot inlet, the hot outlet")).toBeVisible();
  await page.getByLabel("Formula of meanDifference").fill("lmtd(oil, 45 °C, 20 °C, 35 °C)");
  // 50 / ln 3
  await expect(page.getByText("meanDifference = 45.512 K")).toBeVisible();
  await page.getByRole("checkbox", { name: "Logarithmic mean" }).click();
  await publish(page, "First");

  await page.goto("/courses/new");
  await page.getByLabel("Title of the course").fill("Another");
  await press(page, "Make the course");
  await follow(page, "Write an exercise");
  await follow(page, "Add included exercises");
  await page.getByLabel("A first energy balance").check();
  await page.route("**/versions", (route) => route.abort(), { times: 1 });
  await press(page, "Add 1 exercise");
  await expect(page.getByRole("alert")).toContainText("It stopped at “A first energy balance”.");
  await press(page, "Add 1 exercise");
  await expect(page.getByRole("listitem")).toHaveText([/^A first energy balanceVersion 1/]);
});

test("a draft survives a lost connection and a second editor, and an old key's slips are found", async ({ page }) => {
  await openExercises(page);
  await startFrom(page, "A copy", "Old sheet", "Rating a counterflow exchanger");

  await openView(page, "Check my key");
  for (const [row, [hot, cold]] of [
    ["58.487", "29.909"],
    ["46.909", "25.152"],
    ["42.094", "23.970"],
  ].entries()) {
    await page.getByLabel(`Hot outlet, row ${row + 1}`).fill(hot);
    await page.getByLabel(`Cold outlet, row ${row + 1}`).fill(cold);
  }
  await page.getByRole("button", { name: "Check these values" }).click();
  await expect(page.getByRole("region", { name: "Findings" })).toContainText(/swapped.*58.487 should be 29.9/is);
  await expectAccessible(page);

  await openView(page, "Form");
  await page.route("**/draft", (route) => route.abort());
  await page.getByLabel("Title", { exact: true }).fill("Mine");
  await expect(page.getByRole("alert")).toContainText("kept in this browser");
  // A closing page tries one last save, which no route of Playwright's can stop.
  await page.evaluate("addEventListener('visibilitychange', (event) => event.stopPropagation(), true)");
  await page.reload();
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue("Mine");

  const browser = page.context().browser();
  const other = await browser?.newPage({ storageState: { cookies: await page.context().cookies(), origins: [] } });
  if (!other) throw new Error("There is no second browser.");
  await other.goto(`${page.url()}/yaml`);
  const theirs = (await yamlOf(other).inputValue()).replace("avoid:", "# Their remark, at 20 °C.\navoid:");
  const buffer = Buffer.from(`\uFEFF${theirs.replaceAll("\n", "\r\n")}`, "utf16le");
  await other.locator("[type=file]").setInputFiles({ name: "notepad.yaml", mimeType: "text/plain", buffer });
  await expect(yamlOf(other)).toHaveValue(theirs);
  await saved(other);
  await other.close();

  await page.unroute("**/draft");
  await page.getByLabel("Title", { exact: true }).fill("Mine too");
  await page.getByRole("button", { name: "Keep the changes of both" }).click();
  await saved(page);
  await page.reload();
  await openView(page, "YAML");
  await expect(yamlOf(page)).toHaveValue(theirs.replace("Old sheet", "Mine too"));
  await openView(page, "Versions");
  await expect(page.getByRole("button", { name: /^Restore set-aside draft/ })).toHaveCount(2);
});
