import { expect, type Frame, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";

export function press(scope: Page | Frame | Locator, name: string) {
  return scope.getByRole("button", { name, exact: true }).click();
}

export function follow(scope: Page | Frame | Locator, name: string) {
  return scope.getByRole("link", { name, exact: true }).click();
}

export function openCourseTab(page: Page | Frame, name: string) {
  return follow(page.getByRole("navigation", { name: "Course" }), name);
}

export function expectTitle(page: Page | Frame, name: string) {
  return expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
}

/** The lines of the CSV file that a button saves. */
export async function savedLines(page: Page, button: string): Promise<string[]> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return (await readFile(await download.path(), "utf8")).trim().split("\r\n");
}

/** The targets of the streams on a student's page, worked out here so that they owe nothing to the server's key. */
export async function workOutTargets(page: Page) {
  const problem = page.getByRole("region", { name: "The problem" });
  await expect(problem.getByRole("table", { name: "Stream data" })).toBeVisible();
  const dtMin = Number(/=\s*(\d+)\s*K/.exec((await problem.textContent()) ?? "")?.[1]);
  const rows = await problem
    .locator("tbody tr")
    .evaluateAll((all) =>
      all.map((row) => [...row.querySelectorAll("td")].map((cell) => Number(cell.textContent.replace(/\s/g, "")))),
    );
  const streams = rows.map(([supply, target, cp]) => {
    const sign = supply > target ? 1 : -1;
    const [low, high] = [Math.min(supply, target), Math.max(supply, target)].map((end) => end - (sign * dtMin) / 2);
    return { low, high, cp: sign * cp };
  });
  const surplusAbove = (level: number) =>
    streams.reduce((sum, { low, high, cp }) => sum + cp * Math.max(0, high - Math.max(low, level)), 0);
  const hot = -Math.min(...streams.flatMap(({ low, high }) => [surplusAbove(low), surplusAbove(high)]));
  const cold = hot + surplusAbove(-Infinity);
  return { givens: [dtMin, rows], hot, cold };
}
