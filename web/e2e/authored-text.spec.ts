import { expect } from "@playwright/test";
import { signIn, test } from "./fixtures";

test("an author's Markdown and mathematics are set, and their HTML stays text", async ({ page }) => {
  await page.route("**/api/v1/exercises/problem-table*", async (route) => {
    const sheet = await (await route.fetch()).json();
    sheet.problem.text = [
      "Steam costs \\$5 & water \\$1, so **minimise** $Q_h * x_1 * y_2$ where a < b.",
      "<script>alert(1)</script>",
      "A slip: $\\frac{1$.",
      "[unsafe](javascript:alert(1)) $\\href{javascript:alert(1)}{x}$ [tables](https://example.org/)",
      "| Utility | kW |\n|---|---|\n| Steam | 40 |",
    ].join("\n\n");
    await route.fulfill({ json: sheet });
  });
  await signIn(page, "/practice/problem-table");

  const statement = page.getByRole("region", { name: "The problem" });
  await expect(statement).toContainText("Steam costs $5 & water $1");
  await expect(statement).toContainText("where a < b.");
  await expect(statement.locator("strong")).toHaveText("minimise");
  await expect(statement.locator("annotation").first()).toHaveText("Q_h * x_1 * y_2");
  await expect(statement).toContainText("<script>alert(1)</script>");
  await expect(statement.locator(".katex-error")).toHaveText("\\frac{1");
  await expect(statement.getByRole("link")).toHaveText(["tables"]);
  await expect(statement.getByRole("row", { name: "Steam 40" })).toBeVisible();
});
