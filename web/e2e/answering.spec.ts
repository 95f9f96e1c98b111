import { expect } from "@playwright/test";
import { drawFourStreams, handle } from "./drawing";
import { check, field, part, signIn, test, testOnJar } from "./fixtures";
import { CASCADE, drawComposites, paste } from "./paper";

const WARM_UP = "/assignments/warm-up/four-streams";

testOnJar("a student is told their mistake, corrects it and gets full marks", async ({ page }) => {
  const replies: Promise<string>[] = [];
  page.on("response", (reply) => reply.url().includes("/api/") && replies.push(reply.text()));
  await signIn(page, "/");
  await page.getByRole("region", { name: "Warm-up" }).getByRole("link").click();
  await expect(page.getByRole("row", { name: /H1/ })).toContainText("31\u202f500");

  await check(page, { e: "3500 kW" });
  await expect(part(page, "e")).toContainText("The temperatures were not shifted");
  await expect(part(page, "e")).toContainText("Shift hot streams down and cold streams up");
  await expect(page.getByRole("status")).toHaveText("0 of 26 points.");
  await part(page, "e").getByRole("button", { name: "Show a hint" }).click();
  await expect(part(page, "e")).toContainText("Hint 1.");
  await expect(page.getByText("The worked solution opens when you have full marks")).toBeVisible();

  const received = (await Promise.all(replies)).join("\n").replace(/"[0-9a-f]{32,}"|"receivedAt":"[^"]*"/g, "");
  expect(received).toContain("no-temperature-shift");
  expect(received).not.toMatch(/7\D?500|10\D?000|51\D?500|How much must enter/);

  await field(page, "e").fill("7,5 MW");
  await expect(part(page, "e")).toContainText("Read as 7500 kW");
  await check(page, {
    a: "150",
    b: "250",
    c: "200",
    d: "27000/90",
    f: "10 000",
    g: "5.15×10^4",
    h: "145",
    i: "150ºC",
    j: "284 °F",
  });
  await expect(page.getByRole("status")).toHaveText("14 of 26 points.");
  await handle(part(page, "m"), "Draw the network").click();
  await expect(part(page, "m").locator(".pinch-line")).toContainText("150 °C");
  await paste(part(page, "k").getByRole("textbox").first(), CASCADE);
  await drawComposites(part(page, "l"));
  await drawFourStreams(part(page, "m"));
  await check(page, {});
  await expect(page.getByRole("status")).toHaveText("Full marks: 26 of 26 points.");
  await expect(page.getByText("Correct.")).toHaveCount(13);

  const attempts = page.getByRole("region", { name: "Your attempts" });
  await expect(attempts.getByRole("group")).toHaveCount(3);
  await attempts.getByText("0 of 26 points", { exact: true }).click();
  await expect(attempts.getByRole("listitem").filter({ visible: true })).toHaveText(
    "(e) 3500 kW ✗ The temperatures were not shifted",
  );
  await page.getByRole("button", { name: "Show the solution" }).click();
  await expect(page.getByRole("row", { name: /pinch/ })).toContainText("145");
  await expect(page.getByText("E1 passes 12\u202f500 kW from H2 to C2, which ticks off H2 here.")).toBeVisible();
  await expect(page.getByRole("img", { name: /against heat/i })).toHaveCount(5);

  await page.getByRole("link", { name: "All exercises" }).click();
  await expect(page.getByRole("region", { name: "Warm-up" })).toContainText("100%");
});

test("an unreadable answer says why, costs no attempt and stays text", async ({ page }) => {
  await signIn(page, WARM_UP);
  await field(page, "f").fill("10000 kg");
  await expect(part(page, "f")).toContainText("mass");
  await check(page, { e: "<img src=x>" });
  await expect(page.getByRole("status")).toHaveText("Nothing could be read, so no attempt was used.");
  await page.getByText("Not counted").click();
  await expect(page.getByRole("region", { name: "Your attempts" })).toContainText("<img src=x>");
  await expect(page.locator("main img")).toHaveCount(0);
});

test("the number format decides how a comma is read", async ({ page }) => {
  await signIn(page, WARM_UP);
  await field(page, "e").fill("7,500");
  await expect(part(page, "e")).toContainText("Read as 7500 kW");
  await page.getByLabel("Numbers").selectOption("1.234,5");
  await expect(part(page, "e")).toContainText("Read as 7,5 kW");
  await field(page, "e").fill("7.500");
  await expect(part(page, "e")).toContainText("Read as 7500 kW. In your number format this point groups thousands");
});

test("practice gives follow-through, Newton's steps and new numbers", async ({ page }) => {
  await signIn(page, "/practice/counterflow-rating?variant=0");
  await check(page, { a: "36.35", d: "121.1" });
  await expect(part(page, "a")).toContainText("Parallel flow assumed");
  await expect(part(page, "d")).toContainText("This follows correctly from your answer to (a)");
  await page.getByRole("button", { name: "Show the solution" }).click();
  await expect(page.getByRole("table", { name: "Newton's steps" }).getByRole("row").last()).toContainText("23.970");

  const statement = page.getByRole("region", { name: "The problem" });
  const before = await statement.textContent();
  await page.getByRole("button", { name: "New numbers" }).click();
  await expect(field(page, "a")).toBeEmpty();
  await expect(statement).not.toHaveText(before ?? "");
  await expect(page.getByText("Newton's steps")).toBeHidden();
  await page.goBack();
  await expect(field(page, "a")).toHaveValue("36.35");

  await page.goto("/practice/counterflow-rating?variant=first");
  await page.getByRole("button", { name: "New numbers" }).click();
  await expect(field(page, "a")).toBeEmpty();
});
