import { expect } from "@playwright/test";
import { middleOf } from "./drawing";
import { signIn, test } from "./fixtures";
import { button, expectReading, openTab, paste, RETROFIT, saved, savedRows } from "./lab-pages";

test("the targets follow the slider and the table, and nothing typed is lost", async ({ page }) => {
  await signIn(page, "/");
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await expectReading(page, "Hot utility", "7500 kW");
  await expectReading(page, "Cold utility", "10 000 kW");
  await expectReading(page, "Pinch, hot / cold", "150 / 140 °C");
  await expectReading(page, "Units at maximum recovery", "7");
  await expectReading(page, "Supply of H1", "260 °C");

  await test.step("results come while the slider is still moving", async () => {
    const { x, y } = await middleOf(page.getByRole("slider"));
    const seen = new Set<string | null>();
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let step = 0; step < 20; step++) {
      await page.mouse.move(x + 15 * step, y);
      seen.add(await page.locator(".readout .hot").first().textContent());
    }
    await page.mouse.up();
    expect(seen.size).toBeGreaterThan(3);
    await page.getByLabel("ΔTmin, K").fill("19.5");
    await page.getByRole("slider").press("ArrowRight");
    await expectReading(page, "Hot utility", "11 500 kW");
    expect(await savedRows(page, "Problem table")).toContainEqual(["150", "40", "400", "500", "-4000", "-11500", "0"]);
  });

  await test.step("a result for other inputs is veiled, and the fault is named", async () => {
    await page.getByLabel("CP of H2").fill("-250");
    await expect(page.getByRole("alert")).toContainText(/^CP of H2: must be/);
    await expect(page.getByText("Out of date").first()).toBeVisible();
    await expect(page.locator(".result.current")).toHaveCount(0);
    await button(page, "Undo").click();

    await page.route("**/targeting", (route) => route.abort());
    await page.getByLabel("ΔTmin, K").fill("10");
    await expect(page.getByRole("alert")).toContainText("cannot be reached");
    await page.unrouteAll();
    await button(page, "Try again").click();
    await expectReading(page, "Hot utility", "7500 kW");
  });

  await test.step("a boiler above the pinch needs its whole duty", async () => {
    await button(page, "Add a stream").click();
    await page.keyboard.type("Boiler");
    await page.getByLabel("Kind of Boiler").selectOption("cold");
    for (const [field, text] of [
      ["Supply", "160"],
      ["Target", "160"],
      ["Duty", "4000"],
    ])
      await page.getByLabel(`${field} of Boiler`).fill(text);
    await expectReading(page, "Hot utility", "11 500 kW");
  });

  await test.step("an import can fail or be undone, even after a reload", async () => {
    const table = await saved(page, "Save as xlsx: Streams");
    await button(page, "Import…").click();
    await paste(page, RETROFIT.replace("\t6", "\tsix"));
    await expect(page.getByRole("alert")).toContainText(/your table is as it was.*six/);
    await paste(page, RETROFIT);
    await expect(page.getByRole("status")).toContainText("Read 3 streams");
    await expectReading(page, "Hot utility", "150 kW");
    await page.reload();
    await expectReading(page, "Hot utility", "150 kW");
    await button(page, "Undo").click();
    await expect(page.getByLabel("Duty of Boiler")).toHaveValue("4000");

    await button(page, "Load the example").click();
    await expectReading(page, "Hot utility", "7500 kW");
    await page.locator("input[type=file]").setInputFiles({ name: table.name, mimeType: "", buffer: table.bytes });
    await expectReading(page, "Hot utility", "11 500 kW");
  });

  await test.step("a saved figure stands alone", async () => {
    const { name, bytes } = await saved(page, "Save SVG: Composite curves");
    expect(name).toBe("composite-curves.svg");
    const alone = await page.context().newPage();
    await alone.goto(`data:image/svg+xml;base64,${bytes.toString("base64")}`);
    await expect(alone.locator("polyline").first()).toHaveCSS("stroke", "rgb(179, 38, 30)");
    await expect(alone.locator("polyline").last()).toHaveCSS("stroke-dasharray", "7px, 3.5px");
    await expect(alone.locator("polyline").last()).toHaveCSS("fill", "none");
    await alone.close();
  });

  await button(page, "Sign out").click();
  await signIn(page, undefined, "instructor@example.org");
  await expectReading(page, "Hot utility", "7500 kW");
});

test("utilities are placed and costed, and a network is designed, simulated and weighed", async ({ page }) => {
  await signIn(page, "/lab/utilities");
  await expect(page.getByRole("row", { name: "LP steam 175 175 3 000" })).toBeVisible();
  await expectReading(page, "Area target", "6664.5 m²");
  await expectReading(page, "Best ΔTmin", "9.11 K");
  await button(page, "Remove HP steam").click();
  await expect(page.getByText("No utility is hot enough for 4500 kW of the heating.")).toBeVisible();
  await button(page, "Undo").click();

  await openTab(page, "Network");
  await button(page, "Design one for me").click();
  await expect(page.getByText("The network works, at maximum recovery.")).toBeVisible();
  await expect(page.getByText("E1 passes 12 500 kW from H2 to C2")).toBeVisible();
  await expectReading(page, "Total loss", "4819.9 kW");
  await page.getByText("What if an inlet").click();
  await page.getByLabel("Inlet of H1").fill("260");
  await page.keyboard.press("Enter");
  await expect(page.getByText(/^Heating 6\d{3}/)).toBeVisible();

  // The same drawing is judged again when the terms change.
  await page.getByLabel("ΔTmin, K").fill("20");
  await expect(page.getByText("The network does not work yet.").first()).toBeVisible();
  await expect(page.getByText(/^The network works/)).toHaveCount(0);
  await expect(page.getByText("How it was designed")).toHaveCount(0);
  await page.getByLabel("ΔTmin, K").fill("10");

  await openTab(page, "Targets");
  await button(page, "Import…").click();
  await paste(page, RETROFIT);
  await expectReading(page, "Hot utility", "150 kW");
  await openTab(page, "Network");
  await expect(page.getByRole("alert")).toContainText("Your last network cannot be drawn.");
  await button(page, "Design one for me").click();
  await expect(page.getByText("5 units, with 150 kW of heating and 145 kW of cooling.")).toBeVisible();
  await expect(page.getByRole("group", { name: "Exergy loss where branches mix" })).toContainText("Effluent");
  const workbook = await saved(page, "Save the workbook");
  expect(workbook.name).toBe("network-exergy.xlsx");
  expect(workbook.bytes.toString("latin1")).toContain("xl/worksheets/sheet1.xml");
});
