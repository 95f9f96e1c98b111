import { expect, type APIRequestContext, type Frame, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { follow, press } from "./course-pages";
import { PASSWORD } from "./fixtures";

export async function setUpAdministrator(page: Page, link: string) {
  await page.goto(link);
  await page.getByLabel("Your name").fill("Administrator");
  await page.getByLabel("Email address").fill("admin@example.org");
  await page.getByLabel("New password").fill(PASSWORD);
  await press(page, "Set up");
  await follow(page, "Admin");
  await follow(page, "Learning platforms");
}

/** Publishes the warm-up's exercise in a course, as whoever has that session. */
export async function publishExercise(page: Page | Frame, course: string) {
  const source = await readFile(join(import.meta.dirname, "../../exercises/four-streams.yaml"), "utf8");
  await page.evaluate(
    async ({ source, path }) => {
      const { csrfToken } = (await (await fetch("/api/v1/sessions/current")).json()) as { csrfToken: string };
      const post = (to: string) =>
        fetch(to, { method: "POST", headers: { "X-CSRF-Token": csrfToken }, body: JSON.stringify({ source }) });
      const { id } = (await (await post(path)).json()) as { id: string };
      await post(`${path}/${id}/versions`);
    },
    { source, path: `/api/v1/courses/${course}/exercises` },
  );
}

/** Follows a link of the platform's course as one of its people, and gives the frame that it opens in. */
export async function openInPlatform(page: Page, platform: string, who: string, link: string): Promise<Frame> {
  await page.goto(`${platform}/course?as=${who}@example.edu`);
  await follow(page, link);
  const frame = page.frame("tool");
  if (!frame) throw new Error("The platform's page has no frame.");
  return frame;
}

export async function gradesIn(request: APIRequestContext, platform: string): Promise<string[]> {
  const html = await (await request.get(`${platform}/grades`)).text();
  return [...html.matchAll(/<tr><td>(.*?)<\/td><td>.*?<\/td><td>(.*?)<\/td>/g)].map(
    ([, name, grade]) => `${name}: ${grade}`,
  );
}

export async function expectNoViolations(request: APIRequestContext, platform: string) {
  expect(await (await request.get(`${platform}/control/violations`)).json()).toEqual([]);
}
