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

/** A call to the API with the page's own session. */
export function post(page: Page | Frame, path: string, body: object): Promise<{ id: string }> {
  return page.evaluate(
    async (asked) => {
      const { csrfToken } = (await (await fetch("/api/v1/sessions/current")).json()) as { csrfToken: string };
      const reply = await fetch(`/api/v1${asked.path}`, {
        method: "POST",
        headers: { "X-CSRF-Token": csrfToken },
        body: JSON.stringify(asked.body),
      });
      if (!reply.ok) throw new Error(await reply.text());
      return (await reply.json()) as { id: string };
    },
    { path, body },
  );
}

export async function publishExercise(page: Page | Frame, course: string) {
  const source = await readFile(join(import.meta.dirname, "../../exercises/four-streams.yaml"), "utf8");
  const { id } = await post(page, `/courses/${course}/exercises`, { source });
  await post(page, `/courses/${course}/exercises/${id}/versions`, { source });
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
