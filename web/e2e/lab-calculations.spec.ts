import { expect } from "@playwright/test";
import { expectAccessible, signIn, test } from "./fixtures";
import { button, expectReading, openTab, saved, savedRows } from "./lab-pages";
import { expectAccessibleAtBothWidths } from "./tour";

test("exchangers, exergy and fits give the course's figures", async ({ page }) => {
  await signIn(page, "/lab/exchanger");
  await expectReading(page, "Hot outlet", "23.97 °C");
  await expectReading(page, "Duty", "165.71 kW");
  await expect(page.getByRole("row", { name: /^Guess 65.000000 26.000000/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /^3.75 29.909 58.487 144.33/ })).toBeVisible();
  // Effectiveness-NTU, to more figures than the page shows.
  const decay = Math.exp((-13.5 / 3.6) * (1 - 3.6 / 7.5));
  const steps = await savedRows(page, "Newton's steps");
  expect(Number(steps.at(-1)?.[1])).toBeCloseTo(70 - (50 * (1 - decay)) / (1 - (3.6 / 7.5) * decay), 8);

  const cold = page.getByRole("group", { name: "Cold stream" });
  await cold.getByLabel("What it does").selectOption("Boils");
  await expectReading(page, "Hot outlet", `${(20 + 50 * Math.exp(-13.5 / 3.6)).toFixed(3)} °C`);
  await expect(page.getByLabel("Input", { exact: true })).toHaveValue("ua");
  await cold.getByLabel("Inlet").fill("warm");
  await expect(page.getByRole("alert")).toContainText("Cold stream, inlet: “warm” cannot be read.");
  await button(page, "Back to the example").click();
  await expectReading(page, "Hot outlet", "23.97 °C");
  await button(page, "Back to my inputs").click();
  await expect(cold.getByLabel("Inlet")).toHaveValue("warm");

  await openTab(page, "Other equipment");
  await expectReading(page, "Liquid fraction", "0.2306");
  await expectReading(page, "Duty", "2012.7 kW");
  await expectReading(page, "Flow", "16.05 kg/s");
  await expectReading(page, "Outlet", "3 °C");

  await openTab(page, "Exergy");
  await page.getByLabel("Least approach").fill("16.89");
  await expectReading(page, "Hot outlet", "76.89 °C");
  await expect(page.getByText("The least lies on the approach bound of 16.89 K.")).toBeVisible();
  const losses = await savedRows(page, "Exergy balance of the least design");
  [30_349, 10_629, 34_706].forEach((loss, i) => expect(Number(losses[i + 1][5]) / loss).toBeCloseTo(1, 3));
  expect((await saved(page, "Save the workbook")).bytes.toString("latin1")).toContain("xl/worksheets/sheet3.xml");
  await page.getByLabel("Charge for area").fill("10");
  await expect(page.getByText("The least lies inside the bound.")).toBeVisible();

  await openTab(page, "Water and fits");
  await expectReading(page, "Pressure", "101.42 kPa");
  await expectReading(page, "Worst error", "5.34 %");
  await expectReading(page, "Lowest degree within 5%", "3");
  await page.getByLabel("Points: x and y").fill("x\ty\n0\t1\n1,5\t3,25\n2\t5\n3\t10");
  await expectReading(page, "R²", "1.000000");
  const coefficients = await savedRows(page, "Coefficients");
  [1, 0, 1].forEach((value, power) => expect(Number(coefficients[power + 1][1])).toBeCloseTo(value, 9));
  await page.getByLabel("Degree", { exact: true }).selectOption("15");
  await expect(page.getByRole("alert")).toContainText("Degree: is 15, which needs 16 points");
  await page.getByLabel("Fit to").selectOption("hfg");
  await expectReading(page, "Valid within 5%", "10 to 350");
});

test("every page of the lab is accessible", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await signIn(page, "/lab");
  await button(page, "Import…").click();
  await expectReading(page, "Hot utility", "7500 kW");
  await page.getByLabel("ΔTmin, K").fill("-1");
  await expect(page.getByRole("alert")).toContainText("ΔTmin");
  await expectAccessible(page);
  await button(page, "Undo").click();

  for (const tab of await page.getByRole("navigation", { name: "Lab" }).getByRole("link").allTextContents()) {
    await openTab(page, tab);
    if (tab === "Network") {
      await button(page, "Design one for me").click();
      await expectReading(page, "Total loss", "4819.9 kW");
    }
    await expect(page.locator(".result:not(.current), [aria-busy=true]")).toHaveCount(0);
    await expectAccessibleAtBothWidths(page);
  }
});
