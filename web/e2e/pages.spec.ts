import { expect, type Page } from "@playwright/test";
import { expectTitle, follow, press } from "./course-pages";
import { check, expectAccessible, PASSWORD, signIn, test, testWithNoDemo } from "./fixtures";
import { Tour } from "./tour";

const STUDY = [
  "/",
  "/account",
  "/join",
  "/assignments/{warm-up}",
  "/assignments/{warm-up}/{four-streams}",
  "/practice/{flow-direction}",
  "/mistakes/{demo}",
];
/** lab-calculations.spec.ts goes through its tabs. */
const LAB = "/lab";
const COURSE = ["assignments", "insights", "exercises", "people", "gradebook", "platform", "audit", "settings"];
const EDITOR = ["form", "yaml", "preview", "key", "versions", "publish"];

async function read<T>(page: Page, path: string): Promise<T> {
  return (await (await page.request.get(`/api/v1${path}`)).json()) as T;
}

/** The ids of the demo's student and of a wrong attempt of theirs. */
async function attempt(page: Page) {
  await signIn(page, "/assignments/warm-up/four-streams");
  const stored = page.waitForResponse(/\/submissions$/);
  await check(page, { e: "3500", f: "6000", g: "what?" });
  const { user } = await read<{ user: { id: string } }>(page, "/sessions/current");
  return { student: user.id, submission: ((await (await stored).json()) as { id: string }).id };
}

test("every page of a student is accessible, and says when it is loading or has failed", async ({ page }) => {
  const { submission } = await attempt(page);
  const tour = new Tour(page, "student");
  await tour.through(...STUDY, `/submissions/{${submission}}`);
  expect(tour.unvisited(LAB)).toEqual([]);
});

test("so is every page of the staff", async ({ page, otherPage }) => {
  const { student, submission } = await attempt(otherPage);
  await signIn(page, "/", "instructor@example.org");
  const tour = new Tour(page, "staff");
  const course = "/courses/{demo}";
  await tour.through(
    "/",
    "/courses/new",
    `/submissions/{${submission}}`,
    ...COURSE.map((tab) => `${course}/${tab}`),
    `${course}/assignments/new`,
    `${course}/assignments/{warm-up}`,
    `${course}/assignments/{warm-up}/settings`,
    `${course}/assignments/{warm-up}/regrade/{four-streams}`,
    `${course}/assignments/{warm-up}/students/{${student}}`,
    `${course}/people/add`,
    `${course}/people/{${student}}`,
    `${course}/insights/{warm-up}/{four-streams}`,
    `${course}/insights/{warm-up}`,
    `${course}/projector/{warm-up}/{four-streams}`,
    `${course}/exercises/new`,
    `${course}/exercises/new/included`,
    ...EDITOR.map((view) => `${course}/exercises/{flow-direction}/${view}`),
  );
  expect(
    tour.unvisited(...STUDY, LAB, `${course}/exercises/{any}`, `${course}/projector`, `${course}/projector/{any}`),
  ).toEqual([]);
});

testWithNoDemo("so is every page of a new server", async ({ page, server }) => {
  await page.goto("/");
  await new Tour(page, "stranger").through("/", "/join");
  await page.goto(server.setUpLink);
  await page.getByLabel("Your name").fill("Administrator");
  await page.getByLabel("Email address").fill("admin@example.org");
  await page.getByLabel("New password").fill(PASSWORD);
  await press(page, "Set up");
  await expectTitle(page, "Make your first course");
  await new Tour(page, "admin").through("/", "/account", "/admin", "/admin/platforms");

  await follow(page, "Pinchlab");
  await page.getByLabel("Title of the course").fill("Heat integration");
  await press(page, "Make the course");
  await expect(page.getByText("Heat integration")).toBeVisible();
  const { courses } = await read<{ courses: { id: string }[] }>(page, "/courses");
  await new Tour(page, "empty").through("/", ...COURSE.map((tab) => `/courses/{${courses[0].id}}/${tab}`));

  expect((await page.goto("/no/such/page"))?.status()).toBe(404);
  await expectTitle(page, "There is no such page");
  await expectAccessible(page);
});
