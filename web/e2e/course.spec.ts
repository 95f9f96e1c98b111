import { expect, type Page } from "@playwright/test";
import { correctAndPublish, writeAndPublish } from "./authoring";
import { expectTitle, follow, openCourseTab, press, savedLines, workOutTargets } from "./course-pages";
import { check, expectAccessible, PASSWORD, testFromEmpty } from "./fixtures";

const EXERCISE = "Reactor targets";
const ROSTER = [
  "Name,Email,Student number",
  "Student One,one@example.org,001",
  "Student Two,two@example.org,002",
  "=1+1,three@example.org,003",
  "<b>No address</b>,,004",
].join("\r\n");

async function acceptAndOpen(page: Page, link: string) {
  await page.goto(link);
  await page.getByLabel("New password").fill(PASSWORD);
  await press(page, "Set the password");
  await follow(page.getByRole("region", { name: "Homework 1" }), EXERCISE);
  return workOutTargets(page);
}

testFromEmpty(
  "an empty server runs a course, from its set-up to the exported marks",
  async ({ page, otherPage: student, server }) => {
    await page.goto(server.setUpLink);
    await page.getByLabel("Your name").fill("Instructor One");
    await page.getByLabel("Email address").fill("instructor@example.org");
    await page.getByLabel("New password").fill(PASSWORD);
    await expectAccessible(page);
    await press(page, "Set up");
    await page.getByLabel("Title of the course").fill("Heat integration");
    await page.getByLabel("Time zone").selectOption("Europe/Berlin");
    await press(page, "Make the course");

    await follow(page, "Write an exercise");
    await writeAndPublish(page, EXERCISE);

    await openCourseTab(page, "Assignments");
    await follow(page, "Add students");
    await page
      .getByLabel("Roster file")
      .setInputFiles({ name: "roster.csv", mimeType: "text/csv", buffer: Buffer.from(ROSTER) });
    await press(page, "Preview the roster");
    await expect(page.getByRole("row", { name: "<b>No address</b>" })).toContainText("Left out");
    await expectAccessible(page);
    await press(page, "Import 3 people");
    const invitations = (await savedLines(page, "Download the links as CSV")).slice(1).map((line) => line.split(","));
    expect(invitations.map(([name]) => name)).toEqual(["Student One", "Student Two", "'=1+1"]);

    await follow(page, "go on to the assignments");
    await follow(page, "Set an assignment");
    await page.getByLabel("Title").fill("Homework 1");
    await page.getByLabel("Opens", { exact: true }).fill("2099-08-01T09:00");
    await page.getByLabel("Due", { exact: true }).fill("2099-07-01T17:00");
    await press(page, "Set the assignment");
    await expect(page.getByLabel("Due", { exact: true })).toHaveAccessibleDescription(
      /^Due: must be after the assignment opens/,
    );
    await expect(page.getByLabel("Due", { exact: true })).toBeFocused();
    await expect(page.getByRole("alert")).toHaveCount(1);
    await expectAccessible(page);
    await page.getByLabel("Opens", { exact: true }).fill("");
    await press(page, "Set the assignment");
    await expectTitle(page, "Homework 1");

    const first = await acceptAndOpen(student, invitations[0][2]);
    await expect(student.getByRole("region", { name: "Terms" })).toContainText(
      "Due Wed 1 Jul 2099, 17:00. In Europe/Berlin time.",
    );
    await check(student, { a: String(first.hot) });
    await expect(student.getByRole("status")).toHaveText("3 of 6 points.");
    const second = await acceptAndOpen(student, invitations[1][2]);
    expect(second.givens).not.toEqual(first.givens);
    await check(student, { b: String(second.cold) });
    await expect(student.getByRole("status")).toHaveText("2 of 6 points.");

    await openCourseTab(page, "Exercises");
    await correctAndPublish(page, EXERCISE);
    await follow(page, "Regrade Homework 1");
    await press(page, "Preview the regrade");
    await expect(page.getByText("1 mark would go up and 1 down.")).toBeVisible();
    await page.reload();
    await expect(page.getByRole("row", { name: "Student One 5 7 +2", exact: true })).toBeVisible();
    await expect(page.getByRole("row", { name: "Student Two 3.33 2 −1.33", exact: true })).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel("Reason").fill("The hot utility was worth too little.");
    await press(page, "Apply the regrade");
    await expect(page.getByText("1 mark went up and 1 down.")).toBeVisible();

    await openCourseTab(page, "Gradebook");
    await expect(page.getByRole("row", { name: "Student One" }).getByRole("cell")).toHaveText(["7.00", "7.00"]);
    await expectAccessible(page);
    expect(await savedLines(page, "CSV")).toEqual([
      "Name,Email,Student number,Canvas ID,Login,Section,Homework 1 (out of 10),Total (out of 10)",
      "'=1+1,three@example.org,003,,,,,0",
      "Student One,one@example.org,001,,,,7,7",
      "Student Two,two@example.org,002,,,,2,2",
    ]);

    await student.reload();
    await expect(student.getByRole("region", { name: "Terms" })).toContainText("2 of 10 points in the assignment");
    await expect(student.getByRole("region", { name: "Terms" })).toContainText("has changed since your last attempt");
    await student.getByRole("region", { name: "Your attempts" }).getByText("this one counts").click();
    await follow(student, "See the whole attempt");
    await expect(student.getByRole("region", { name: "Regrades" })).toContainText(/From 33% to 20%.*worth too little/);
  },
);
