import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import {
  addUtility,
  collisions,
  drag,
  drawFourStreams,
  FOUR_STREAMS,
  handle,
  middleOf,
  openEditor,
  RETROFIT,
} from "./drawing";
import { check, expectAccessible, part, signIn, test } from "./fixtures";

const WARM_UP = "/assignments/warm-up/four-streams";

test("the split retrofit, drawn with the mouse, earns full marks", async ({ page }) => {
  const editor = await openEditor(page, RETROFIT, "n");
  await expect(page.getByRole("group", { name: /Effluent passes HX1, HX2, CU/ })).toContainText("145");
  await handle(editor, "Effluent, below the pinch, first").click();
  await handle(editor, "Split Effluent here").click();
  await editor.getByLabel("CP of branch 1").fill("2.88");
  await page.keyboard.press("Enter");
  await drag(editor, "Effluent, below the pinch, branch 1", "Feed, below the pinch");
  await expect(editor).toContainText("an approach of 3.958 K, where the minimum is 10 K");
  await expect(editor.locator(".unit.faulty")).toContainText("E1");

  await handle(editor, "Split of Effluent").click();
  await editor.getByLabel("CP of branch 1").fill("3,107");
  await page.keyboard.press("Enter");
  await expect(editor.getByRole("alert")).toHaveText("Type 3107 or 3.107.");
  await editor.getByLabel("CP of branch 1").fill("3.107");
  await drag(editor, "Recycle, below the pinch", "Effluent, below the pinch, branch 2");
  await addUtility(editor, "Effluent, below the pinch, branch 2, after E2");
  await addUtility(editor, "Feed, above the pinch");
  await addUtility(editor, "Recycle, above the pinch");
  await expect(editor).toContainText("The network works, at maximum recovery.");
  await expect(editor.locator("svg")).toContainText("90.1");
  await expect(editor.locator(".faulty")).toHaveCount(0);

  const fewer = part(page, "o");
  await handle(fewer, "Draw the network").click();
  await handle(fewer, "Start from (n)").click();
  await handle(fewer, "Split of Effluent").click();
  await handle(fewer, "Remove the split").click();
  await handle(fewer, "E2 on Recycle").click();
  await handle(fewer, "Remove E2").click();
  await handle(fewer, "HU2 on Recycle").click();
  await handle(fewer, "Tick off Recycle: 320 kW").click();
  await handle(fewer, "CU1 on Effluent").click();
  await handle(fewer, "Tick off Effluent: 405 kW").click();

  await expect(page.getByRole("region", { name: "Your attempts" })).toBeHidden();
  const numbers = [120, 100, 165, 200, 360, 60.09, 36.41, 59.9, 33, 150, 145, 175, 215];
  await check(page, Object.fromEntries(numbers.map((value, i) => ["abcdefghijklm".charAt(i), String(value)])));
  await expect(page.getByRole("status")).toHaveText("Full marks: 22 of 22 points.");
  await page.reload();
  await expect(editor).toContainText("Correct. The network meets every aim.");
  await expect(page.getByText("not yet checked")).toBeHidden();
});

test("a reordered network lights up, and undo, a reload and the files keep it", async ({ page }) => {
  const editor = await openEditor(page, FOUR_STREAMS, "m");
  await drawFourStreams(editor);
  await drag(editor, "E2 on H1", "H1, above the pinch, first");
  await expect(editor).toContainText("heat would have to flow from cold to hot");
  expect(await collisions(editor)).toEqual([]);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(editor).toContainText("The network works, at maximum recovery.");
  await handle(editor, "Redo").click();
  await expect(editor).toContainText("The network does not work yet.");
  await handle(editor, "Undo").click();
  await page.reload();
  await expect(editor).toContainText("The network works, at maximum recovery.");

  const saved = async (button: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), handle(editor, button).click()]);
    return readFile(await file.path(), "utf8");
  };
  const svg = await saved("Export SVG");
  expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain(">203.3</text>");
  expect(svg).not.toContain("role=");
  const json = await saved("Export JSON");
  expect(JSON.parse(json)).toMatchObject({ paths: { H1: ["E3", "E2", "E5", "CU1"], C1: ["E5", "E4", "E2"] } });

  const pick = (text: string, encoding: BufferEncoding) =>
    editor
      .locator("[type=file]")
      .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text, encoding) });
  await pick(json.replace('"hot": "H2"', '"hot": "H9"'), "utf8");
  await expect(editor.getByRole("alert")).toContainText("The hot side of E1 is not one of this problem's hot streams");
  await handle(editor, "Clear").click();
  await expect(editor).toContainText("0 units");
  await pick("\ufeff" + json.replaceAll("\n", "\r\n").replaceAll("HU1", "<b>é"), "utf16le");
  await expect(editor).toContainText("The network works, at maximum recovery.");
  await expect(handle(editor, "<b>é on C2")).toBeVisible();
});

test("Check answers takes what a field holds, or stops at one that cannot be read", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 900 });
  const editor = await openEditor(page, FOUR_STREAMS, "m");
  await drawFourStreams(editor);
  await handle(editor, "HU1 on C2").click();
  const duty = editor.getByLabel("Duty", { exact: true });
  await duty.fill("5000");
  await check(page, {});
  await expect(editor).toContainText("A stream misses its target.");

  await duty.fill("7,500");
  await page.getByRole("button", { name: "Check answers" }).click();
  await expect(page.getByText("Nothing was sent")).toBeVisible();
  await expect(duty).toBeFocused();
  await duty.fill("7500");
  await check(page, {});
  await expect(page.getByRole("status")).toHaveText("6 of 26 points.");
  await expect(page.getByRole("region", { name: "Your attempts" }).getByRole("group")).toHaveCount(2);
});

test("a match across the pinch stays where it was drawn", async ({ page }) => {
  const editor = await openEditor(page, FOUR_STREAMS, "m");
  await drag(editor, "H1, above", "C1, below");
  await expect(editor).toContainText(/E1 passes 15\s000 kW across the pinch/);
  const [hot, cold] = [await middleOf(handle(editor, "E1 on H1")), await middleOf(handle(editor, "E1 on C1"))];
  const pinch = await middleOf(editor.locator(".pinch-line"));
  expect(hot.x).toBeLessThan(pinch.x);
  expect(cold.x).toBeGreaterThan(pinch.x);
});

test("a disturbance spreads through the network as built", async ({ page }) => {
  const editor = await openEditor(page, FOUR_STREAMS, "m");
  await drag(editor, "H2, above the pinch", "C2, above the pinch");
  for (const spot of ["H1, below", "H2, below", "C1, above", "C2, above the pinch, after E1"]) {
    await addUtility(editor, spot);
    const rest = editor.getByRole("button", { name: /^Tick off \w+:/ });
    if (spot.includes("1,")) await rest.click();
  }
  await editor.getByText("What if an inlet").click();
  const row = editor.getByRole("table", { name: "Units as they run" }).getByRole("row", { name: /^E1/ });
  await expect(row).toContainText("12\u202f500");

  // The duty is proportional to the difference between the inlets, which goes from 60 K to 66 K.
  await editor.getByLabel("Inlet of H2").fill("206");
  await page.keyboard.press("Enter");
  await expect(row).toContainText("13\u202f750 (+1250)");
  await editor.getByLabel("Fouling of E1").fill("2");
  await page.keyboard.press("Enter");
  await expect(row).toContainText("(−");
  await editor.getByText("The network as a table").click();
  await expectAccessible(page);
});

test("an assignment shows only what its instructor allows", async ({ page }) => {
  await signIn(page, WARM_UP, "instructor@example.org");
  const editor = part(page, "m");
  await handle(editor, "Draw the network").click();
  await drag(editor, "H2, first", "C2, first");
  await expect(editor.locator("svg")).toContainText("92");
  await expect(editor.locator(".pinch-line, .faulty")).toHaveCount(0);
  await expect(editor.locator("svg")).toContainText("kW/K????");
  await check(page, {});
  await expect(editor).toContainText("The temperatures cross.");
  await expect(editor.locator(".faulty")).toHaveCount(1);

  await page.goto("/");
  await page.getByRole("link", { name: "Assignments" }).click();
  await page.getByRole("link", { name: "Warm-up", exact: true }).click();
  await page.getByRole("link", { name: "Change the settings" }).click();
  await page.getByLabel("The network editor shows").selectOption("Remaining loads only");
  await page.getByRole("button", { name: "Save the changes" }).click();
  await expect(page.getByRole("definition").filter({ hasText: "Remaining loads only" })).toBeVisible();
  await page.goto(WARM_UP);
  await expect(handle(editor, "E1 on H2")).toBeVisible();
  await expect(editor.locator("svg")).not.toContainText("92");
});
