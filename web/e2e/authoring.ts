import { expect, type Page } from "@playwright/test";

/** The streams of `writeAndPublish`, as cells copied from a spreadsheet. As written, they need 7500 kW of heating. */
export const STREAMS = [
  "Stream\tSupply (°C)\tTarget (°C)\tCP (kW/K)",
  "Reactor outlet\t250\t40\t150",
  "Product\t200\t80\t250",
  "Reactor feed\t20\t180\t200",
  "Recycle\t140\t230\t300",
].join("\n");

export async function openView(page: Page, name: string) {
  await page
    .getByRole("navigation", { name: "Views of the exercise" })
    .getByRole("link", { name, exact: true })
    .click();
}

/** From the course's Exercises page to the form of a new exercise. */
export async function startFrom(page: Page, start: string, title: string, copied?: string) {
  await page.getByRole("link", { name: "New exercise" }).click();
  await page.getByRole("radio", { name: new RegExp(`^${start}`) }).check();
  if (copied !== undefined) await page.getByLabel("Exercise to copy").selectOption({ label: copied });
  await page.getByLabel("Title").fill(title);
  await page.getByRole("button", { name: "Create the exercise" }).click();
  await expect(page.getByRole("heading", { level: 1, name: title })).toBeVisible();
}

export async function pasteStreams(page: Page, cells: string) {
  await page.getByLabel("Paste a stream table").fill(cells);
  await page.getByRole("button", { name: "Use these streams" }).click();
  await expect(page.getByText("The table now has")).toBeVisible();
}

export async function openPart(page: Page, label: string) {
  await page.locator("summary", { hasText: `Wording, points and hints of part ${label}` }).click();
}

export async function publish(page: Page, note: string) {
  await openView(page, "Publish");
  await page.getByLabel("Note").fill(note);
  await page.getByRole("button", { name: /^Publish version/ }).click();
  await expect(page.getByText(/^Version \d+ is published/)).toBeVisible({ timeout: 45_000 });
}

/**
 * From the course's Exercises page, writes and publishes version 1 of a targeting exercise, with no YAML. It has the
 * pasted `STREAMS`, in which every value varies, as does ΔTmin. Its parts are numbers: (a) the hot utility in kW, 3
 * points; (b) the cold utility in kW, 2 points; (c) the heat recovered in kW, 1 point. It is not open for practice.
 * Ends on the Publish view, which has the link "Set it in a new assignment".
 */
export async function writeAndPublish(page: Page, title: string) {
  await startFrom(page, "Targeting", title);
  await pasteStreams(page, STREAMS);
  await page.getByRole("checkbox", { name: "At what shifted temperature is the pinch?" }).uncheck();
  await page
    .getByRole("checkbox", { name: /recover/i })
    .first()
    .click();
  await expect(page.getByRole("checkbox", { name: /^\(c\)/ })).toBeChecked();
  await page.getByLabel("Variation of dtMin").selectOption("A list");
  await page.getByLabel("Values of dtMin").fill("8, 10, 12, 14");
  await publish(page, "As first written");
}

/**
 * From the course's Exercises page, publishes version 2 of what `writeAndPublish` made, in which (a) is worth 7 points.
 * So a right (a) alone goes from 3 of 6 points to 7 of 10. No variant's numbers change. Ends on the Publish view, which
 * has a link "Regrade TITLE" for each assignment that uses version 1.
 */
export async function correctAndPublish(page: Page, title: string) {
  await page.getByRole("link", { name: title, exact: true }).click();
  await openPart(page, "a");
  await page.getByLabel("Points of part a").fill("7");
  await publish(page, "More weight for the hot utility");
}
