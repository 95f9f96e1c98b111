import { expect } from "@playwright/test";
import { expectTitle } from "./course-pages";
import { check, field, part, PASSWORD, signIn, test } from "./fixtures";
import { expectAccessibleAtBothWidths, moveTo } from "./tour";

for (const half of [0, 1]) {
  test(`every exercise is accessible, and fits a phone and a desktop (half ${half + 1})`, async ({ page }) => {
    test.slow();
    await signIn(page, "/");
    const links = page.getByRole("region", { name: "Practice" }).getByRole("link");
    await expect(links.first()).toBeVisible();

    const exercises = await links.evaluateAll((all) =>
      all.map((link) => ({ address: link.getAttribute("href") ?? "", title: link.textContent })),
    );
    for (const { address, title } of exercises.filter((_, index) => index % 2 === half)) {
      await moveTo(page, `${address}?variant=7`);
      await expectTitle(page, title);
      const boxes = page.locator(".answer input");
      await boxes.nth(0).fill("1");
      await boxes.nth(1).fill("what?");
      await check(page, {});
      await page.getByRole("button", { name: "Show the solution" }).click();
      await expect(page.getByRole("heading", { name: "Answers" })).toBeVisible();
      await expect(page.locator(".katex-error")).toHaveCount(0);
      // A given with no symbol is set by its name, in this class.
      await expect(page.locator(".solution .mathit")).toHaveCount(0);
      await expect(page.locator("main")).not.toContainText(/\$|NaN|undefined/);
      await expectAccessibleAtBothWidths(page);
    }
  });
}

test("the keyboard alone signs in, answers and reaches the feedback", async ({ page }) => {
  const tabTo = async (target: ReturnType<typeof field>) => {
    for (let presses = 0; presses < 70 && !(await target.evaluate((element) => element.matches(":focus"))); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await page.goto("/");
  await tabTo(page.getByLabel("Email address"));
  await page.keyboard.type("student@example.org");
  await page.keyboard.press("Tab");
  await page.keyboard.type("wrong\n");
  await expect(page.getByRole("alert")).toContainText("The email address or the password is wrong");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(`${PASSWORD}\n`);

  await tabTo(page.getByRole("region", { name: "Warm-up" }).getByRole("link"));
  await page.keyboard.press("Enter");
  await tabTo(field(page, "e"));
  await page.keyboard.type("11500");
  await tabTo(page.getByRole("button", { name: "Check answers" }));
  await page.keyboard.press("Enter");
  await expect(part(page, "e")).toBeFocused();
  await expect(page.getByText("Each side was shifted by the whole ΔTmin.")).toBeInViewport();
});
