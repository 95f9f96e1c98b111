import { expect } from "@playwright/test";
import { expectTitle, follow, openCourseTab, press } from "./course-pages";
import { expectAccessible, PASSWORD, signIn, test } from "./fixtures";

test("a student joins by code, has their address corrected, loses their password and is erased", async ({
  page,
  otherPage: student,
}) => {
  await signIn(page, "/", "instructor@example.org");
  await follow(page, "Settings");
  await press(page, "Make a join code");
  await student.goto(await page.getByLabel("Link to join", { exact: true }).inputValue());
  await student.getByLabel("Your name").fill("Student Two");
  await student.getByLabel("Email address").fill("tow@example.org");
  await student.getByLabel("New password").fill("soon forgotten");
  await expectAccessible(student);
  await press(student, "Join");
  await expect(student.getByRole("region", { name: "Warm-up" })).toBeVisible();

  await openCourseTab(page, "People");
  await follow(page, "Student Two");
  await page.getByLabel("Signs in as").fill("two@example.org");
  await press(page, "Correct the account");
  await expect(page.getByRole("definition").first()).toHaveText("two@example.org");
  await press(page, "Make a password reset link");
  await student.goto(await page.getByLabel("Link for Student Two", { exact: true }).inputValue());
  await expectAccessible(page);
  await student.getByLabel("New password").fill("for the time being");
  await press(student, "Set the password");
  await expectTitle(student, "Your exercises");

  await follow(student, "Your account: Student Two");
  await student.getByLabel("Current password").fill("for the time being");
  await student.getByLabel("New password").fill(PASSWORD);
  await press(student, "Change the password");
  await expect(student.getByText("Your password is changed.")).toBeVisible();
  await expectAccessible(student);
  await press(student, "Sign out");
  await signIn(student, undefined, "two@example.org");

  await press(page, "Erase their work");
  await page.getByRole("dialog").getByRole("textbox").fill("two@example.org");
  await press(page, "Erase for good");
  await expectTitle(page, "People");
  await expect(page.getByRole("table").getByRole("link")).toHaveCount(2);
  await student.reload();
  await expect(student.getByRole("button", { name: "Sign in" })).toBeVisible();
});
