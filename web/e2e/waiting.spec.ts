import { expect } from "@playwright/test";
import { expectTitle, follow } from "./course-pages";
import { check, expectAccessible, field, part, signIn, test } from "./fixtures";

const WARM_UP = "/assignments/warm-up/four-streams";

test("with no grader alive, answers are stored, and their marks come with no reload", async ({
  page,
  context,
  otherPage: staff,
  host,
}) => {
  await signIn(page, WARM_UP);
  await expect(field(page, "e")).toBeEmpty();
  await host.restart("gateway,classroom,analytics");

  // A lost reply, and then a refusal for overload, on the way.
  const keys: string[] = [];
  await page.route("**/submissions", async (route) => {
    const tries = keys.push(route.request().headers()["idempotency-key"]);
    if (tries === 1) return route.fetch().then(() => route.abort());
    return tries === 2 ? route.fulfill({ status: 429, headers: { "Retry-After": "1" } }) : route.continue();
  });
  await check(page, { e: "7500" });
  expect(keys).toEqual([keys[0], keys[0], keys[0]]);
  const attempts = page.getByRole("region", { name: "Your attempts" }).getByRole("group");
  await expect(page.getByRole("status")).toContainText(/Your answers are stored.* arrived on .*\d\d:\d\d:\d\d/);
  await expect(attempts).toHaveText([/^Waiting to be marked/]);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await field(page, "f").fill("10000");
  await expectAccessible(page);

  const reloaded = await context.newPage();
  await reloaded.goto(WARM_UP);
  await expectTitle(reloaded, "Your answers are stored");

  await signIn(staff, "/courses/demo/gradebook", "instructor@example.org");
  await expect(staff.getByText("1 submission is stored but not yet marked.")).toBeVisible();
  await staff.getByRole("cell").getByRole("link").first().click();
  await follow(staff, "Waiting to be marked");
  await expectTitle(staff, "Waiting to be marked");

  await host.restart("all");
  await expect(page.getByRole("status")).toContainText("3 of 26 points.", { timeout: 30_000 });
  await expect(part(page, "e")).toContainText("Correct.");
  await expect(attempts).toHaveText([/^3 of 26 points · this one counts/]);
  await expect(field(page, "f")).toHaveValue("10000");
  await expect(reloaded.getByRole("status")).toContainText("3 of 26 points.", { timeout: 30_000 });
  await expect(staff.getByRole("region", { name: "This attempt" })).toContainText("3 of 26 points", {
    timeout: 30_000,
  });
});
