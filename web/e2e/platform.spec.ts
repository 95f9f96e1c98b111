import { expect, type Frame, type Page } from "@playwright/test";
import { expectTitle, follow, openCourseTab, press } from "./course-pages";
import { expectAccessible, field, PASSWORD, testFromEmpty } from "./fixtures";
import {
  expectNoViolations,
  gradesIn,
  openInPlatform,
  post,
  publishExercise,
  setUpAdministrator,
} from "./platform-pages";
import { withPlatform } from "./servers";

async function register(page: Page, platform: string, kind: string) {
  await page.getByLabel("Platform", { exact: true }).selectOption(kind);
  await page.getByLabel("The platform's address").fill(platform);
  await press(page, "Make a registration address");
  const address = await page.getByRole("textbox", { name: "Registration address" }).inputValue();
  await expectAccessible(page);
  await page.goto(`${platform}/admin`);
  await page.getByLabel("Registration URL").fill(address);
  await press(page, "Register");
  await page.frameLocator("iframe").getByRole("button", { name: "Close" }).click();
  await expect(page.getByRole("status")).toHaveText("Registration closed");
}

/** From the choice of an assignment in a course that has none, and back to it. */
async function setAssignment(tool: Page | Frame) {
  await press(tool, "Set a new assignment");
  await publishExercise(tool, tool.url().replace(/.*\//, ""));
  await follow(tool, "Set an assignment");
  await tool.getByLabel("Title").fill("Homework <1>");
  await tool.getByLabel("Points for").fill("26");
  await tool.getByLabel("Give everyone the same numbers").check();
  await press(tool, "Set the assignment");
  await expectTitle(tool, "Homework <1>");
  await follow(tool, "go back and choose it");
}

async function answer(tool: Page | Frame) {
  await expectTitle(tool, "Homework <1>");
  await expectAccessible(tool);
  await tool.getByRole("region", { name: "Homework <1>" }).getByRole("link").click();
  await field(tool, "e").fill("7500");
  await press(tool, "Check answers");
  await expect(tool.getByRole("status")).toContainText("3 of 26 points.");
}

async function blockThirdPartyCookies(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.setCookieControls", { enableThirdPartyCookieRestriction: true });
}

/** As in a browser that lets a frame keep no cookie at all, not even a partitioned one. */
async function refuseCookiesInFrames(page: Page) {
  await page.route("**/lti/login", async (route) => {
    const reply = await fetch(route.request().url(), {
      method: "POST",
      body: route.request().postData(),
      redirect: "manual",
    });
    await route.fulfill({ status: reply.status, headers: { Location: reply.headers.get("Location") ?? "" } });
  });
}

async function ownWindow(page: Page, frame: Frame): Promise<Page> {
  await expectTitle(frame, "Open Pinchlab in its own window");
  await expectAccessible(frame);
  const [opened] = await Promise.all([page.waitForEvent("popup"), follow(frame, "Open in a new window")]);
  return opened;
}

testFromEmpty(
  "a mark reaches the platform, although that was down and Pinchlab was killed meanwhile",
  ({ page, otherPage: student, server, request }) =>
    withPlatform("moodle", async (platform) => {
      await Promise.all([page, student].map(blockThirdPartyCookies));
      await setUpAdministrator(page, server.setUpLink);
      await register(page, platform, "moodle");

      const choosing = await openInPlatform(page, platform, "teacher", "Add an activity");
      await expectTitle(choosing, "Welcome, Test Instructor");
      await expectAccessible(choosing);
      await press(choosing, "Go on with a new account");
      await expect(choosing.getByLabel("Title of the course")).toHaveValue("Process Integration");
      await expectAccessible(choosing);
      await press(choosing, "Connect");
      await setAssignment(choosing);
      await expectTitle(choosing, "Choose an assignment");
      await expectAccessible(choosing);
      await press(choosing, "Choose Homework <1>");
      await expect(page.getByRole("link", { name: "Homework <1>" })).toBeVisible();

      await request.post(`${platform}/control/down`);
      const working = await openInPlatform(student, platform, "student1", "Homework <1>");
      await answer(working);
      expect(new URL(working.url()).hostname).not.toBe(new URL(student.url()).hostname);
      expect(await working.evaluate("document.cookie = 'probe=1; SameSite=None; Secure', document.cookie")).toBe("");

      const staff = await openInPlatform(page, platform, "teacher", "Homework <1>");
      await openCourseTab(staff, "Platform");
      await expect(staff.getByRole("row", { name: "Test Student 1" })).toContainText(/Pending.*could not be reached/);
      await expectAccessible(staff);
      await openCourseTab(staff, "Gradebook");
      await expect(staff.getByText("1 mark has not reached the learning platform.")).toBeVisible();
      expect(await gradesIn(request, platform)).toContain("Test Student 1: -");

      await server.crash();
      await request.post(`${platform}/control/up`);
      // A call that the kill cut short keeps its claim for 45 s.
      await expect
        .poll(() => gradesIn(request, platform), { timeout: 60_000 })
        .toEqual(["Test Student 1: 3 / 26", "Test Student 2: -", "Test Student 3: -"]);

      await follow(staff, "See why");
      await expect(staff.getByRole("row", { name: "Homework <1>" })).toContainText("1 sent");
      await press(staff, "Fetch the roster");
      await expect(staff.getByText("Moodle lists 4 people, and 2 were added.")).toBeVisible();
      await expectNoViolations(request, platform);
    }),
);

testFromEmpty(
  "where a frame keeps no cookie, a window of its own does the work",
  ({ page, otherPage: student, server, request }) =>
    withPlatform("canvas", async (platform) => {
      await Promise.all([page, student].map(refuseCookiesInFrames));
      await setUpAdministrator(page, server.setUpLink);
      await register(page, platform, "other");

      // Canvas's deployment is made after the registration, and the refusal tells its id.
      const refused = await ownWindow(page, await openInPlatform(page, platform, "teacher", "Add an activity"));
      await expectTitle(refused, "Pinchlab did not open");
      await expectAccessible(refused);
      const deployment = /deployment “(.*)” is not registered/.exec(await refused.locator("main").innerText())?.[1];
      await refused.goto(`${server.address}admin/platforms`);
      await refused.getByText("needs a deployment id").click();
      await refused.getByLabel("Deployment ids").fill(deployment ?? "");
      await expectAccessible(refused);
      await press(refused, "Save");
      await expect(refused.getByText("1 deployment")).toBeVisible();

      const choosing = await ownWindow(page, await openInPlatform(page, platform, "teacher", "Add an activity"));
      await choosing.getByLabel("Email address or login").fill("admin@example.org");
      await choosing.getByLabel("Pinchlab password").fill(PASSWORD);
      await press(choosing, "Use this account");
      await press(choosing, "Connect");
      await setAssignment(choosing);
      await Promise.all([choosing.waitForEvent("close"), press(choosing, "Choose Homework <1>")]);
      await expect(page.getByRole("link", { name: "Homework <1>" })).toBeVisible();

      await request.post(`${platform}/control/refuse-score`);
      await answer(await ownWindow(student, await openInPlatform(student, platform, "student2", "Homework <1>")));
      await page.goto(server.address);
      await follow(page, "Platform");
      await expect(page.getByRole("row", { name: "Test Student 2" })).toContainText(
        /Failed.*The assignment is not published/,
      );
      await press(page, "Try them again now");
      await expect(page.getByRole("status")).toContainText("No mark is waiting to be sent.");
      expect(await gradesIn(request, platform)).toContain("Test Student 2: 3 / 26");

      // A student who was imported before is matched on the instructor's word.
      await page.setViewportSize({ width: 390, height: 800 });
      await post(page, `/courses/${new URL(page.url()).pathname.split("/")[2]}/members`, {
        people: [{ email: "student3@example.edu", name: "Another Name" }],
      });
      await press(page, "Fetch the roster");
      await page.getByLabel("Test Student 3 is Another Name").check();
      await page.getByText("Give a link another assignment").click();
      await expectAccessible(page);
      await press(page, "Match the ticked ones");
      await expect(page.getByText("Are these the same people?")).toBeHidden();
      await openCourseTab(page, "People");
      await expect(page.getByRole("row", { name: "student3@example.edu" })).toContainText(
        /Test Student 3.*From the platform/,
      );
      await expectNoViolations(request, platform);
    }),
);
