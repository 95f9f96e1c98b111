import { expect } from "@playwright/test";
import { collisions, FOUR_STREAMS, handle, middleOf, openEditor, RETROFIT, showDiagram } from "./drawing";
import { check, expectAccessible, PASSWORD, test } from "./fixtures";

test("the keyboard draws on the diagram, and the table does the same", async ({ page }) => {
  const editor = await openEditor(page, RETROFIT, "o");
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key, { delay: 30 });
  };
  await handle(editor, "Open JSON").focus();
  await press("Tab");
  await expect(handle(editor, "Effluent, below the pinch")).toBeFocused();
  await press("Enter", "ArrowDown", "Enter");
  await expect(handle(editor, "E1 on Feed, matched with Effluent, 435 kW")).toBeFocused();
  await press("ArrowUp", "ArrowRight", "Enter", "Tab", "Enter");
  await expect(handle(editor, "CU1 on Effluent, cooler, 405 kW")).toBeVisible();
  await handle(editor, "CU1 on Effluent").focus();
  await press("Shift+ArrowLeft");
  await expect(editor).toContainText("heat would have to flow from cold to hot");
  await press("Delete");
  await expect(editor).toContainText("1 unit,");
  await expect(editor.locator(".controls :focus")).toHaveCount(1);

  await editor.getByText("The network as a table").click();
  const add = async (hot: string, cold: string, where: string) => {
    await editor.getByLabel("Hot side").selectOption(hot);
    await editor.getByLabel("Cold side").selectOption(cold);
    await editor.getByRole("combobox", { name: /^Where/ }).selectOption(where);
    await handle(editor, "Add the").press("Enter");
  };
  await add("Effluent", "cold utility", "below the pinch");
  await add("hot utility", "Feed", "above the pinch");
  await add("hot utility", "Recycle", "above the pinch");
  await editor.getByLabel("Duty of HU2").fill("320");
  await press("Enter");
  await expect(editor.getByRole("row", { name: /^Edit E1/ })).toContainText("180107.52517010");
  await check(page, {});
  await expect(page.getByRole("status")).toHaveText("3 of 22 points.");
});

test("a finger drags and taps matches on a phone", async ({ browser, baseURL }) => {
  const page = await (
    await browser.newContext({ baseURL, hasTouch: true, isMobile: true, viewport: { width: 390, height: 760 } })
  ).newPage();
  const editor = await openEditor(page, FOUR_STREAMS, "m");
  const screen = await page.context().newCDPSession(page);
  await showDiagram(editor);
  const [start, end] = [await middleOf(handle(editor, "H2, above")), await middleOf(handle(editor, "C2, above"))];
  const top = await page.evaluate("scrollY");
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [start] });
  for (const share of [0.3, 0.6, 1]) {
    await screen.send("Input.dispatchTouchEvent", {
      type: "touchMove",
      touchPoints: [{ x: end.x, y: start.y + share * (end.y - start.y) }],
    });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(handle(editor, "E1 on H2")).toHaveAccessibleName(/matched with C2, 12\s500 kW/);
  expect(await page.evaluate("scrollY")).toBe(top);

  await handle(editor, "H1, above").tap();
  await handle(editor, "C1, above").tap();
  await expect(handle(editor, "E2 on H1, matched with C1, 8000 kW")).toBeVisible();
  await expectAccessible(page);

  const along = await middleOf(handle(editor, "E1 on H2"));
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: along.x + 40, y: along.y }] });
  for (const back of [20, 60, 100]) {
    await screen.send("Input.dispatchTouchEvent", {
      type: "touchMove",
      touchPoints: [{ x: along.x + 40 - back, y: along.y }],
    });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => (await middleOf(handle(editor, "E1 on H2"))).x).toBeLessThan(along.x - 50);
  await expect(editor.locator(".names").getByText("H2")).toBeInViewport();
});

test("no labels meet on ten streams with twenty units or more", async ({ page, request }) => {
  const streams = [
    [327.5, 41.2, 101.3],
    [301.4, 162.7, 163.9],
    [221.8, 61.3, 61.7],
    [264.6, 45.9, 204.4],
    [198.3, 88.8, 77.7],
    [101.1, 301.9, 104.2],
    [35.6, 264.4, 171.5],
    [85.2, 238.3, 152.6],
    [61.7, 271.8, 63.1],
    [141.3, 303.5, 202.8],
  ].map(([supply = 0, target = 0, cp = 0], i) => ({
    name: `A long stream name ${i}`,
    kind: supply > target ? "hot" : "cold",
    supply,
    target,
    duty: cp * Math.abs(supply - target),
  }));
  const post = async (route: string, data: object, token = ""): Promise<unknown> =>
    (
      await request.post(`/api/v1/${route}`, { data, headers: token ? { Authorization: `Bearer ${token}` } : {} })
    ).json();
  const { token } = (await post("sessions", { email: "student@example.org", password: PASSWORD })) as { token: string };
  const { pinches } = (await post("targeting", { dtMin: 10, streams }, token)) as { pinches: object[] };
  // No included exercise is this large, so its streams are put into the page's own reply.
  await page.route("**/api/v1/exercises/four-streams?*", async (route) => {
    const sheet = (await (await route.fetch()).json()) as { problem: { parts: { design?: object }[] } };
    const parts = sheet.problem.parts.map((each) => ({ ...each, design: each.design && { ...each.design, streams } }));
    await route.fulfill({
      json: {
        ...sheet,
        problem: { ...sheet.problem, parts },
        guides: { network: { pinches: pinches.reverse(), hiddenCps: [] } },
      },
    });
  });
  const editor = await openEditor(page, FOUR_STREAMS, "m");

  // A design for another approach crosses the pinch, so some of its exchangers lean.
  for (const dtMin of [10, 25]) {
    const design = await post("networks/design", { dtMin, streams }, token);
    await editor
      .locator("[type=file]")
      .setInputFiles({ name: "large.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(design)) });
    await expect(editor).toContainText(
      dtMin === 10 ? "works, at maximum recovery" : "works, above the utility targets",
    );
    while ((await editor.locator("g.unit").count()) < 20) {
      await handle(editor, "A long stream name 0,").press("Enter");
      await handle(editor, "A long stream name 9,").press("Enter");
    }
    await editor.locator(".grid-diagram").evaluate((diagram) => diagram.scrollTo(0, 0));
    await expect(editor.locator(".names")).toHaveAttribute("transform", "translate(0)");
    expect(await collisions(editor)).toEqual([]);
  }
});
