import { expect } from "@playwright/test";
import { check, expectAccessible, part, signIn, test } from "./fixtures";
import { CASCADE, drawComposites, onPaper, paste } from "./paper";

const WARM_UP = "/assignments/warm-up/four-streams";

test("a pasted table is marked cell by cell, and its first wrong row is put right", async ({ page }) => {
  await signIn(page, WARM_UP);
  const table = part(page, "k");
  const cell = (name: string) => table.getByRole("textbox", { name });
  await paste(cell("Interval heat, row 2"), CASCADE);
  await expect(table.getByRole("alert")).toContainText("Nothing was pasted");

  await paste(cell("Shifted T, row 1"), CASCADE.replace("-2000\t2500\t10000", "-3000\t1500\t9000"));
  await page.reload();
  await check(page, { f: "9000" });
  await expect(table).toContainText("first goes wrong in row 8, under “Interval heat”");
  await expect(table).toContainText("It earns 2.9 of 3 points");
  await expect(cell("Interval heat, row 8: Not right yet")).toHaveValue("-3000");
  await expect(cell("With hot utility, row 8: Follow-through")).toBeVisible();
  await expect(part(page, "f")).toContainText("This follows correctly from your answer to (k)");
  await expectAccessible(page);

  await paste(cell("Interval heat, row 8"), "-2000\t2500\t10 MW");
  await expect(cell("Interval heat, row 7: Correct")).toBeVisible();
  await cell("Interval heat, row 7").press("Enter");
  await expect(cell("Interval heat, row 8")).toBeFocused();
  await check(page, {});
  await expect(table).toContainText("Correct.");
  await expect(page.getByRole("region", { name: "Your attempts" }).getByRole("group")).toHaveCount(2);
});

test("a sweep takes a German spreadsheet's block with its labels", async ({ page }) => {
  await signIn(page, "/practice/counterflow-rating?variant=0");
  await page.getByLabel("Numbers").selectOption("1.234,5");
  const sweep = part(page, "e");
  await paste(sweep.getByRole("textbox").first(), "2,5\t58,487\t29,909\t144,33\n4\t46,909\t25,152\t161,45\n");
  await check(page, {});
  await expect(sweep).toContainText("Hot and cold are swapped");
  await expect(sweep.getByRole("textbox", { name: "Duty, row 2: Correct" })).toHaveValue("161,45");
});

test("a drawn curve shows its wrong stretch, and is put right by dragging and typing", async ({ page }) => {
  await signIn(page, "/practice/four-streams?variant=0", "instructor@example.org");
  const curves = part(page, "l");
  await drawComposites(curves, "0 40, 6000 80, 45000 200, 52500 250");
  await check(page, {});
  await expect(curves).toContainText("The hot composite curve first goes wrong between (6000 kW, 80 °C)");
  await expect(curves.locator(".astray")).toHaveCount(1);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Show the solution" }).click();
  await expect(page.getByText("Your hot composite curve")).toBeVisible();

  await curves.getByRole("radio", { name: "Hot curve" }).check();
  await page.mouse.move(...(await onPaper(curves, 45000, 200)));
  await page.mouse.down();
  await page.mouse.move(...(await onPaper(curves, 54000, 200)), { steps: 4 });
  await page.mouse.up();
  await curves.getByText("The points of the hot curve").click();
  await expect(curves.getByRole("textbox", { name: "Heat, row 3" })).toHaveValue("54000");
  await curves.getByRole("textbox", { name: "Heat, row 4" }).fill("61.5 MW");
  await curves.getByRole("button", { name: "Clear" }).click();
  await curves.getByRole("button", { name: "Undo" }).click();
  await check(page, {});
  await expect(curves).toContainText("Correct.");
  await expect(curves.locator(".hot .grip")).toHaveCount(4);
});

test("a choice says why it is wrong, beside the flowsheet", async ({ page }) => {
  await signIn(page, "/practice/ammonia-evaporator?variant=0");
  await expect(page.getByRole("img", { name: /From outside to Mixer: Gas, 5\skg\/s/ })).toBeVisible();
  await part(page, "d").getByRole("radio", { name: "Counterflow." }).check();
  await check(page, {});
  await expect(part(page, "d")).toContainText("Write down the two end differences");
  await part(page, "d").getByRole("radio", { name: "It makes no difference." }).check();
  await check(page, {});
  await expect(page.getByRole("status")).toHaveText("1 of 11 points.");
});
