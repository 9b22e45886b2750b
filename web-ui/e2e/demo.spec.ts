import { expect } from "@playwright/test";
import { test } from "./fixtures";
import { PASSWORD, withService } from "./stack";

const SIGNS = 21;

/** Every view, by the ids that the demo gives. */
const VIEWS = [
  ...["screens", "screens?view=table", "groups", "groups/1", "setup", "programs", "programs/new", "programs/5"],
  ...["", "week", "history", "maintenance", "frames", "console", "settings"].map((tab) => `screens/1/${tab}`),
  ...["campaigns", "campaigns?view=week", "campaigns/1", "calendars", "calendars/1", "values", "plans", "plans/1"],
  ...["jobs?only=all", "jobs/1", "reports/screens", "reports/campaigns", "reports/plays"],
  ...["sheets", "alerts/open", "alerts/channels", "account"],
  ...["users", "tokens", "audit", "nodes", "backup"].map((tab) => `admin/${tab}`),
];

test.use({ viewport: { width: 390, height: 844 }, locale: "zh-CN" });

test("the demo town is alive, and each of its views is in Chinese and fits a phone", ({ page }) =>
  withService(["demo", "--signs", String(SIGNS)], {}, async (address) => {
    await page.goto(`${address}#/screens?state=failed`);
    await page.getByLabel("用户名").fill("admin");
    await page.getByLabel("密码").fill(PASSWORD);
    await page.getByRole("button", { name: "登录" }).click();

    await test.step("the address survives signing in, and the service's own words are translated", async () => {
      await expect(page.getByRole("article")).toHaveCount(1);
      await expect(page.getByRole("article")).toContainText(/80.*32.*屏幕/);
    });

    await test.step("values tick on the wall", async () => {
      await page.goto(`${address}#/screens?q=Harbour+parking+guide`);
      const pixels = () => page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
      const seen = new Set<string>();
      await expect(page.getByRole("article")).toHaveCount(1);
      // The first may be the canvas before anything is drawn.
      await expect.poll(async () => seen.add(await pixels()).size, { intervals: [200], timeout: 90_000 }).toBe(3);
    });

    for (const view of VIEWS) {
      await test.step(view, async () => {
        await page.goto(`${address}#/nowhere`);
        await expect(page.getByText("页面不存在")).toBeVisible();
        await page.goto(`${address}#/${view}`);
        await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
        await expect(page.getByRole("status", { name: "正在加载…" })).toHaveCount(0);
        await expect(page.getByRole("main")).toContainText(/\p{Script=Han}/u);
        await expect(page.getByRole("main")).not.toContainText(/加载失败|\b(did not|cannot|does not|has the)\b/);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
      });
    }
  }));
