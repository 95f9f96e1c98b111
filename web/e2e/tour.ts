import { expect, type Page, type Route } from "@playwright/test";
import { expectAccessible } from "./fixtures";

const WIDTHS = [1440, 360];
/** All but those of the frame round a page, whose failure would hide the page's own. */
const REQUESTS = /\/api\/v1\/(?!sessions|courses\/[^/]+$)/;
/** Ids of the database, JSON, and values that were never meant to be shown. */
const RAW = /\b[0-9a-f]{24,}\b|[{[]"\w+"|\[object |\b(undefined|NaN|null)\b/;
/** A folder in which to keep a picture of every state, for a person to look at. */
const PICTURES = process.env.PINCHLAB_SCREENSHOTS;

async function resize(page: Page, width: number) {
  await page.setViewportSize({ width, height: 800 });
  // Figures are drawn again for their new width.
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
}

export async function expectAccessibleAtBothWidths(page: Page) {
  for (const width of WIDTHS) {
    await resize(page, width);
    await expectAccessible(page);
  }
}

/** As a link in the app does. A reload would throw the compiled axe away, and double the time that it takes. */
export function moveTo(page: Page, address: string) {
  return page.evaluate((to) => {
    history.pushState(null, "", to);
    dispatchEvent(new PopStateEvent("popstate"));
  }, address);
}

/** Goes through pages, each while its requests are held up, after they have failed, and when they have been answered. */
export class Tour {
  private network: "held" | "down" | "up" = "up";
  private held: Route[] = [];
  private readonly visited: string[] = [];
  private readonly linked = new Set<string>();

  constructor(
    private readonly page: Page,
    private readonly name: string,
  ) {}

  /** An address marks each of its ids as `{id}`. */
  async through(...addresses: string[]) {
    await this.page.route(REQUESTS, (route) => this.answer(route));
    for (const address of addresses) {
      this.visited.push(address);
      await this.visit(address.replace(/[{}]/g, ""), address.replace(/\{.*?\}/g, "id"));
    }
    await this.page.unroute(REQUESTS);
  }

  /** The links on the way that lead to a kind of page which is neither on this tour nor among those seen elsewhere. */
  unvisited(...elsewhere: string[]): string[] {
    const kinds = [...this.visited, ...elsewhere].map(
      (address) => new RegExp(`^${address.replace(/\{.*?\}/g, "[^/]+")}$`),
    );
    return [...this.linked].filter((link) => !kinds.some((kind) => kind.test(link)));
  }

  private async answer(route: Route) {
    if (this.network === "held") this.held.push(route);
    else await (this.network === "down" ? route.abort() : route.continue());
  }

  private async visit(address: string, kind: string) {
    const main = this.page.locator("main");
    const heading = this.page.getByRole("heading", { level: 1 });
    const retry = main.getByRole("button", { name: "Try again" });
    // Otherwise a page would keep what it shares with the last one.
    await moveTo(this.page, "/nowhere");
    this.network = "held";
    await moveTo(this.page, address);
    await expect(main, address).not.toContainText("There is no such page");
    const shown = async () => (await heading.count()) > 0 && (await main.locator(".loading").count()) === 0;
    await expect.poll(async () => this.held.length > 0 || shown(), { intervals: [20], message: address }).toBe(true);

    if (!(await shown())) {
      await expect(main, address).toContainText("Loading…");
      await this.picture(`${kind}-loading`);
      await this.set("down");
      await expect(main.getByRole("alert").first(), address).toContainText("cannot be reached");
      await expect(heading, address).toHaveCount(1);
      await this.picture(`${kind}-failed`);
      await this.set("up");
      for (const button of (await retry.all()).reverse()) await button.click();
    } else await this.set("up");

    await expect(main.locator(".loading, [aria-busy=true], [role=alert]"), address).toHaveCount(0);
    await expect(heading, address).toHaveCount(1);
    expect(await main.innerText(), address).not.toMatch(RAW);
    await this.picture(kind);
    await expectAccessibleAtBothWidths(this.page);
    const links = await this.page
      .locator("a[href^='/']")
      .evaluateAll((all: HTMLAnchorElement[]) => all.map((link) => link.pathname));
    links.forEach((link) => this.linked.add(link));
  }

  private async set(network: "down" | "up") {
    this.network = network;
    await Promise.all(this.held.splice(0).map((route) => this.answer(route)));
  }

  private async picture(state: string) {
    if (PICTURES === undefined) return;
    for (const width of [1440, 390]) {
      await resize(this.page, width);
      const path = `${PICTURES}/${this.name}${state.replace(/\W+/g, "-")}-${width}.png`;
      await this.page.screenshot({ path, fullPage: true, animations: "disabled" });
    }
  }
}
