import { expect, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";

/** The figure under a label, in a result that is current. */
export async function expectReading(scope: Page | Locator, label: string, text: string) {
  const reading = scope.locator(`.result.current dt:text-is("${label}") + dd`).first();
  await expect(reading).toHaveText(text);
}

export async function openTab(page: Page, name: string) {
  await page.getByRole("navigation", { name: "Lab" }).getByRole("link", { name, exact: true }).click();
}

export function button(scope: Page | Locator, name: string) {
  return scope.getByRole("button", { name, exact: true });
}

export async function saved(page: Page, name: string): Promise<{ name: string; bytes: Buffer }> {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function savedRows(page: Page, table: string): Promise<string[][]> {
  const { bytes } = await saved(page, `Save as CSV: ${table}`);
  return bytes
    .toString()
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
}

/** The reactor retrofit, whose design needs a split. */
export const RETROFIT = "Name\tSupply\tTarget\tCP\nEffluent\t180\t40\t6\nFeed\t25\t200\t3\nRecycle\t40\t200\t2\n";

export async function paste(page: Page, cells: string) {
  await page.getByLabel("Paste cells").fill(cells);
  await button(page, "Read the cells").click();
}
