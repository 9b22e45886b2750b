import { expect, type Locator, type Page } from "@playwright/test";
import type { Campaign } from "../src/api/types";
import { choose, expectAccessible } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

test.use({ timezoneId: "Pacific/Auckland" });

async function review(page: Page): Promise<Locator> {
  await page.getByRole("button", { name: "Review and publish" }).click();
  return page.getByRole("dialog", { name: "Review before publishing" });
}

async function middleOf(locator: Locator) {
  const { x = 0, y = 0, width = 0, height = 0 } = (await locator.boundingBox()) ?? {};
  return { x: x + width / 2, y: y + height / 2, top: y };
}

test("from Auckland, a campaign for Los Angeles keeps its date and time", async ({ page, fleet }) => {
  const sign = await fleet.addSign("Sunset", { timeZone: "America/Los_Angeles" });
  await fleet.publish("Welcome", [sign]);
  await fleet.api("POST", "programs", { name: "Night", zones: [{ type: "text", text: "Night" }] });

  await page.goto("/#/campaigns/new");
  await page.getByRole("combobox", { name: "Program" }).click();
  await page.getByRole("option", { name: "Night" }).click();
  await choose(page, "Single screens", "Sunset");
  await expect(page.getByText("Times are the sign’s own: America/Los_Angeles")).toBeVisible();
  // On this Sunday Auckland's clocks skip from 02:00 to 03:00.
  await page.getByLabel("First day").fill("2088-09-26");
  await page.getByLabel("Days", { exact: true }).selectOption("Monthly, on a weekday");
  await page.getByLabel("Which one").selectOption("Last");
  await page.getByRole("button", { name: "Set times" }).click();
  await page.getByLabel("From (1)").fill("02:00");
  await page.getByLabel("To (1)").fill("01:00");
  await expect(page.getByText("Runs into the next day")).toBeVisible();
  await page.getByLabel("To (1)").fill("06:00");
  await page.getByRole("button", { name: "Put it above the others" }).click();
  await expectAccessible(page);

  const dialog = await review(page);
  await expect(dialog).toContainText("On the last Sunday of each month, 02:00 to 06:00, from 26 Sept 2088");
  await expect(dialog.getByRole("group", { name: "1 screen changes" })).toContainText("26 Sept 2088, 02:00 Sunset");
  await expect(dialog.getByRole("group", { name: "It hides" })).toContainText("Welcome");
  expect(await fleet.list("campaigns")).toHaveLength(1);
  await dialog.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByText("“Night” is published.")).toBeVisible();

  await page.goto(`/#/campaigns?view=week&screen=${sign.id}&date=2088-09-26`);
  const night = page.getByRole("link", { name: "Night 02:00–06:00" });
  await expect(page.getByRole("link", { name: "Welcome At times hidden by Night" })).toBeVisible();
  await expect(async () => {
    const box = await middleOf(night);
    const hour = await middleOf(page.locator('[data-time="02:00:00"]').last());
    const day = await middleOf(page.locator('[data-date="2088-09-26"]').first());
    expect(Math.abs(box.top - hour.top)).toBeLessThan(4);
    expect(Math.abs(box.x - day.x)).toBeLessThan(20);
  }).toPass();
  await expectAccessible(page);
  await page.getByText("Month", { exact: true }).click();
  await expect(page.getByRole("group", { name: "All day, every day" })).toContainText("Welcome");

  await night.click();
  await expect(page.getByLabel("First day")).toHaveValue("2088-09-26");
  await expect(page.getByLabel("From (1)")).toHaveValue("02:00");
  await expect(page.getByLabel("To (1)")).toHaveValue("06:00");

  // It is already the next day in Auckland.
  await page.clock.setFixedTime("2088-09-27T03:00:00Z");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`/#/campaigns?view=week&screen=${sign.id}`);
  await expect(page.getByText("where it is now 26 Sept 2088, 20:00")).toBeVisible();
  await expect(page.getByRole("group", { name: "26 September" })).toContainText(/Today\s*Night 02:00–06:00/);
});

test("a campaign is copied, edited beside somebody else, and ended", async ({ page, fleet }) => {
  const sign = await fleet.addSign("Gate");
  const rrule = "FREQ=DAILY;UNTIL=29990101";
  const sale = await fleet.publish("Sale", [sign], { schedule: { rrule } });
  const program = (name: string, more = {}) =>
    fleet.api("POST", "programs", { name, zones: [{ type: "text", text: name, ...more }] });
  await program("Closed");
  await program("Wide", { box: { x: 0, y: 0, width: 256, height: 32 } });
  const pick = async (name: string) => {
    await page.getByRole("combobox", { name: "Program" }).fill(name);
    await page.getByRole("option", { name }).click();
  };

  await page.goto("/#/campaigns");
  const row = page.getByRole("article", { name: "Sale", exact: true });
  await expect(row).toContainText("Showing on 1 screen");
  await expectAccessible(page);
  await row.getByRole("link", { name: "Duplicate" }).click();
  await expect(page.getByLabel("Campaign name")).toHaveValue("Copy of Sale");
  await pick("Wide");
  const dialog = await review(page);
  await expect(dialog.getByRole("alert")).toContainText("It does not fit 1 screen");
  await expect(dialog.getByRole("button", { name: "Publish" })).toBeDisabled();
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("main").getByRole("link", { name: "Campaigns" }).click();
  await page.getByRole("button", { name: "Leave", exact: true }).click();

  await row.getByRole("link", { name: "Sale" }).click();
  await expect(page.getByText(rrule)).toBeVisible();
  await review(page);
  await expect(dialog).toBeVisible();
  await page.reload();
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await pick("Closed");
  await review(page);
  await expect(dialog).toContainText("At once Gate");
  await fleet.api("PUT", `campaigns/${sale.id}`, { ...sale, priority: 7 });
  await dialog.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByText("Not published, as somebody else")).toBeVisible();
  await page.getByRole("button", { name: "Keep mine" }).click();
  await (await review(page)).getByRole("button", { name: "Publish" }).click();
  await expect(page).toHaveURL(/#\/jobs\/\d+/);
  await expectShowing(sign, "Closed");
  expect((await fleet.api<Campaign>("GET", `campaigns/${sale.id}`)).schedule.rrule).toBe(rrule);

  await page.goto("/#/campaigns?q=clos");
  await page.getByRole("article", { name: "Closed" }).getByRole("button", { name: "End" }).click();
  await page.getByRole("button", { name: "End and delete" }).click();
  await expect(page.getByText("No campaigns yet")).toBeVisible();
  await expectShowing(sign);
});
