import type { Locator } from "@playwright/test";

/** The cascade of the warm-up, as a spreadsheet copies it. */
export const CASCADE = [
  "T*\tSurplus\tFrom zero\tHeat flow",
  "245\t\t0\t7500",
  "235\t1500\t1500\t9000",
  "195\t-6000\t-4500\t3000",
  "185\t1000\t-3500\t4000",
  "145\t-4000\t-7500\t0",
  "75\t14000\t6500\t14000",
  "35\t-2000\t4500\t12000",
  "25\t-2000\t2500\t10000",
  "",
].join("\r\n");

/** Through the real clipboard. */
export async function paste(box: Locator, text: string) {
  const page = box.page();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await box.focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

/** Where a point lies on the screen, read off the axes' own labels as a student would. */
export async function onPaper(field: Locator, heat: number, temperature: number): Promise<[number, number]> {
  const drawing = field.getByRole("img");
  await drawing.evaluate((svg) => svg.scrollIntoView({ block: "center" }));
  return drawing.evaluate(
    (svg, values) =>
      [...svg.querySelectorAll(".axis")].map((axis, index) => {
        const ticks = [...axis.querySelectorAll(".grid")].map((line) => {
          const box = line.getBoundingClientRect();
          const value = Number(line.nextElementSibling?.textContent?.replace(/\s/g, ""));
          return { value, at: index === 0 ? box.x + box.width / 2 : box.y + box.height / 2 };
        });
        const [first, last] = [ticks[0], ticks[ticks.length - 1]];
        return first.at + ((values[index] - first.value) * (last.at - first.at)) / (last.value - first.value);
      }) as [number, number],
    [heat, temperature],
  );
}

export async function clickPoints(field: Locator, points: string) {
  for (const [heat, temperature] of points.split(", ").map((pair) => pair.split(" ").map(Number))) {
    await field.page().mouse.click(...(await onPaper(field, heat, temperature)));
  }
}

export async function drawComposites(field: Locator, hot = "0 40, 61500 250, 6000 80, 54000 200") {
  await field.getByRole("button", { name: "Draw the curves" }).click();
  await clickPoints(field, hot);
  await field.getByRole("radio", { name: "Cold curve" }).check();
  await clickPoints(field, "69000 230, 54000 180, 34000 140, 10000 20");
}
