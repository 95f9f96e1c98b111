import { expect } from "@playwright/test";
import { press } from "./course-pages";
import { collisions } from "./drawing";
import { field, part, signIn, test } from "./fixtures";

test("on a phone, labels and cells show whole, and the problem can be kept in view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await signIn(page, "/practice/ammonia-evaporator?variant=0", "instructor@example.org");
  const problem = page.getByRole("region", { name: "The problem", exact: true });
  await expect(problem.getByText("Valve", { exact: true })).toBeVisible();
  expect(await collisions(problem.getByRole("figure"))).not.toContainEqual(expect.stringContaining("Valve"));

  await field(page, "h").focus();
  await page.getByText("Keep the problem in view").click();
  await field(page, "h").fill("3");
  await expect(problem).not.toBeInViewport();
  await expect(page.getByRole("region", { name: "The problem, kept in view" })).toBeInViewport();

  await page.goto("/practice/slingshot?variant=0");
  const cell = part(page, "b").getByRole("textbox", { name: "Cascade from zero, row 3" });
  await cell.fill("-2283.855");
  expect(await cell.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await press(page, "Show the solution");
  const key = page.getByRole("figure").filter({ hasText: "The cold composite curve" });
  expect(await collisions(key)).not.toContainEqual(expect.stringContaining("composite"));

  // A given that has no symbol is printed by its name.
  for (const id of ["loop-breaking", "chiller-exergy"]) {
    const reply = await page.request.get(`/api/v1/exercises/${id}/solution?variant=0`);
    await expect(reply).toBeOK();
    expect((await reply.text()).match(/mathit\{\w+/g), id).toBeNull();
  }
});
