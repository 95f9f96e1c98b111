import { expect } from "@playwright/test";
import { follow, press, savedLines } from "./course-pages";
import { check, expectAccessible, signIn, testWithClass } from "./fixtures";
import { relayTo } from "./relay";

testWithClass("an instructor follows the class live, and a student practises", async ({ page, otherPage, server }) => {
  const relay = await relayTo(server.address);
  const region = (name: string) => page.getByRole("region", { name, exact: true });
  const mistakes = region("Common mistakes");
  await signIn(page, `${relay.address}/courses/demo/insights/warm-up`, "instructor@example.org");

  await testWithClass.step("a submission shows without a reload, also after a dropped connection", async () => {
    await expect(page.getByRole("status")).toHaveText("Live");
    await expect(page.getByText("Nobody has sent an answer here yet.")).toBeVisible();
    await signIn(otherPage, "/assignments/warm-up/four-streams");
    await check(otherPage, { e: "3500", f: "6000" });
    await expect(mistakes.getByRole("listitem")).toHaveText([/The temperatures were not shifted.*1 student, 0 put/]);

    relay.cut();
    await expect(page.getByRole("status")).toContainText("Connection lost");
    await check(otherPage, { e: "3.5 MW", f: "" });
    await check(otherPage, { e: "7500" });
    relay.mend();
    await expect(mistakes).toContainText("1 student, 1 put right");
    await expect(page.getByRole("status")).toHaveText("Live");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });

  await testWithClass.step("the student sees the mistake, and where to practise it", async () => {
    await otherPage.goto("/");
    await follow(otherPage, "Your mistakes, and where to practise them");
    await expect(otherPage.getByRole("region", { name: "Made more than once" })).toContainText("were not shifted");
    await expectAccessible(otherPage);
    await otherPage.getByRole("link", { name: /^Practise on/ }).click();
    await expect(otherPage).toHaveURL(/practice\/four-streams\?variant=/);
  });

  await testWithClass.step("the demo's class fills the page", async () => {
    await page.getByLabel("Assignment").selectOption("Problem set");
    await expect(page.getByText("40 of the 41 students are simulated")).toBeVisible();
    await expect(region("Exercises").getByRole("row", { name: /38/ })).toHaveCount(4, { timeout: 90_000 });
    await mistakes.getByText("Arithmetic mean instead of logarithmic").click();
    await expect(mistakes.getByText(/, where .* is right/)).toHaveCount(3);
    await expect(region("Students by concept").getByRole("row")).toHaveCount(21);
    await expect(region("Stuck").getByRole("link").first()).toContainText("Simulated student");
    await region("Students by concept")
      .getByRole("button", { name: /^Simulated student/ })
      .first()
      .click();
    await expectAccessible(page);
    await region("Students by concept").getByRole("link").first().click();
    await expect(page).toHaveURL(/submissions/);
    await page.goBack();
    await expect(region("Students by concept").getByRole("link").first()).toBeInViewport();
    expect(await savedLines(page, "Mistakes")).toContainEqual(expect.stringContaining("arithmetic-mean,Mean temp"));
  });

  await testWithClass.step("one click names a cluster", async () => {
    const cluster = page.getByRole("article", { name: "The given “oilFilm” in place of the answer" });
    await expect(cluster).toContainText("10 students");
    await press(cluster, "Name this mistake");
    await expect(cluster).toHaveCount(0);
    await page.getByLabel("Group by concept").check();
    await expect(mistakes.getByRole("listitem").filter({ hasText: "“Oil film” entered as the answer" })).toContainText(
      "10 students",
    );
  });

  await testWithClass.step("an exercise has its items and matches, on a phone too", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    await region("Exercises").getByRole("link").last().click();
    await expect(region("Item statistics")).toContainText("38 have begun");
    await expect(page.getByRole("region", { name: /The matches in/ })).toContainText("The temperatures cross");
    await expectAccessible(page);
  });

  await testWithClass.step("the projector view shows no names", async () => {
    await follow(page, "Projector view");
    await expect(page.getByRole("link", { name: "Leave the projector view" })).toBeVisible();
    await expect(mistakes).toContainText("The temperatures cross");
    expect(await page.locator("body").innerText()).not.toMatch(/Simulated student|Demo (student|instructor)/);
  });
});
