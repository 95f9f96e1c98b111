import { expect } from "@playwright/test";
import { expectTitle, follow, openCourseTab, press } from "./course-pages";
import { drag, handle } from "./drawing";
import { expectAccessible, field, part, signIn, test } from "./fixtures";

test("an assignment limits attempts and holds feedback back, and the staff see and override the work", async ({
  page,
  otherPage: student,
}) => {
  await signIn(page, "/", "instructor@example.org");
  await follow(page, "Assignments");
  await follow(page, "Warm-up");
  await follow(page, "Change the settings");
  await page.getByLabel("Attempts at each exercise").fill("1");
  await page.getByLabel("Each hint costs").fill("50");
  await page.getByLabel("After each attempt, show").selectOption("Only that it was received");
  await page.getByLabel("The worked solution opens").selectOption("Not until it is released here");
  await page.getByLabel("Practice", { exact: true }).selectOption("Is closed for these exercises");
  await page.getByLabel("Close the lab").check();
  await press(page, "Save the changes");
  await expectTitle(page, "Warm-up");

  await signIn(student, "/lab");
  await expectTitle(student, "The lab is closed");
  await student.goto("/practice/four-streams");
  await expect(student.getByRole("main")).toContainText(/closed for “Warm-up”/);
  await follow(student, "All exercises");
  await student.getByRole("region", { name: "Warm-up" }).getByRole("link").click();

  const dialog = student.getByRole("dialog");
  await press(part(student, "e"), "Show a hint (costs 1.5 points)");
  await press(dialog, "Take the hint");
  await expect(part(student, "e")).toContainText("Hint 1.");
  await field(student, "e").fill("7500");
  await field(student, "f").fill("10000 kg");
  await handle(part(student, "m"), "Draw the network").click();
  await drag(part(student, "m"), "H2, first", "C2, first");
  await press(student, "Send answers");
  await expect(dialog).toContainText("Use your last attempt?");
  await press(dialog, "Cancel");
  await expect(student.getByText("You have 1 of 1 attempt left.")).toBeVisible();
  await press(student, "Send answers");
  await press(dialog, "Send my answers");
  await expect(student.getByRole("status")).toHaveText("Your answers were received.");
  await expect(student.getByText("You have no attempts left. Mending (f)")).toBeVisible();
  await expect(part(student, "e")).toContainText("Received.");
  await expect(student.getByRole("main")).not.toContainText(/Correct|cross|Your mark/);

  await field(student, "f").fill("10000");
  await press(student, "Send answers");
  await expect(student.getByText("You have used your one attempt.")).toBeVisible();
  await expect(student.getByRole("button", { name: "Send answers" })).toBeHidden();
  await expectAccessible(student);

  await page.setViewportSize({ width: 390, height: 800 });
  await follow(page, "See the marks");
  await page.getByRole("cell").getByRole("link").first().click();
  await page.getByRole("row", { name: "counts" }).getByRole("link").click();
  await expect(page.getByRole("region", { name: "This attempt" })).toContainText("5 of 26 points, or 3.5 after hints");
  await expect(part(page, "e")).toContainText("Correct.");
  await expect(part(page, "m").getByRole("group", { name: "The network that was drawn" })).toContainText("E1");
  await expect(part(page, "m")).toContainText("The temperatures cross.");
  await expectAccessible(page);
  await press(page, "Show the solution");
  await expect(page.getByRole("region", { name: "Worked solution" })).toContainText("(e) 7500 kW");

  await page.goBack();
  await page.getByText("Override the mark").click();
  await page.getByLabel("New mark").fill("4");
  await page.getByRole("region").getByLabel("Reason").fill("Credit for <i>the start</i> of the network");
  await press(page, "Set the mark");
  await expect(page.getByRole("list", { name: "Audit trail" })).toContainText("Credit for <i>the start</i>");
  await expectAccessible(page);

  await openCourseTab(page, "Assignments");
  await follow(page, "Warm-up");
  await follow(page, "Change the settings");
  await page.getByLabel("The worked solution opens").selectOption("Now, for everyone");
  await press(page, "Save the changes");
  await expectTitle(page, "Warm-up");
  await student.reload();
  await expect(student.getByRole("region", { name: "Terms" })).toContainText(
    "4 of 10 points in the assignment, set by the staff: “Credit for <i>the start</i> of the network”",
  );
  await expect(part(student, "e")).toContainText("Correct.");
});
