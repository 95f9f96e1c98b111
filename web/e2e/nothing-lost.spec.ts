import { expect } from "@playwright/test";
import { check, field, part, signIn, test } from "./fixtures";

const WARM_UP = "/assignments/warm-up/four-streams";

test("a draft, its hints and its numbers survive a reload, for that student alone", async ({ page }) => {
  await signIn(page, "/practice/flow-direction");
  await page.getByRole("button", { name: "New numbers" }).click();
  await expect(page.getByText(`variant ${new URL(page.url()).searchParams.get("variant")}`)).toBeVisible();
  await check(page, { a: "1" });
  await field(page, "c").fill("12,5 kW");
  await part(page, "c").getByRole("button", { name: "Show a hint" }).click();
  await expect(part(page, "c")).toContainText("Hint 1.");
  const address = page.url();

  await page.goto("/practice/flow-direction");
  await expect(page).toHaveURL(address);
  await expect(field(page, "a")).toHaveValue("1");
  await expect(field(page, "c")).toHaveValue("12,5 kW");
  await expect(part(page, "c")).toContainText("Hint 1.");

  await page.getByRole("button", { name: "Sign out" }).click();
  await signIn(page, undefined, "instructor@example.org");
  await expect(field(page, "c")).toBeEmpty();
});

test("answers whose reply was lost are stored once, even across a reload", async ({ page }) => {
  await signIn(page, WARM_UP);
  await page.route("**/submissions", async (route) => {
    await route.fetch();
    await route.abort();
  });
  await field(page, "e").fill("7500");
  await field(page, "e").press("Enter");
  await expect(page.getByRole("alert")).toContainText("cannot be reached");
  await page.unrouteAll();

  await page.reload();
  await check(page, {});
  await page.reload();
  await expect(page.getByRole("status")).toHaveText("3 of 26 points.");
  await expect(page.getByRole("region", { name: "Your attempts" }).getByRole("group")).toHaveCount(1);
});

test("a session that ends in mid-answer loses nothing", async ({ page, context }) => {
  await signIn(page, WARM_UP);
  await expect(field(page, "e")).toBeEmpty();
  await context.clearCookies();
  await field(page, "e").fill("7500");
  await expect(page.getByText("Your session has ended")).toBeVisible();
  await signIn(page);
  await expect(field(page, "e")).toHaveValue("7500");
});

test("two tabs share a draft, and one goes on after the other has signed in again", async ({ page, context }) => {
  await signIn(page, WARM_UP);
  await expect(field(page, "e")).toBeEmpty();
  const other = await context.newPage();
  await other.goto(WARM_UP);
  await other.getByRole("button", { name: "Sign out" }).click();
  await signIn(other);
  await field(other, "f").fill("10000");

  await expect(field(page, "f")).toHaveValue("10000");
  await check(page, { e: "7500" });
  await expect(page.getByRole("status")).toHaveText("5 of 26 points.");
});
