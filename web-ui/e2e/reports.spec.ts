import { expect } from "@playwright/test";
import type { Schemas } from "../src/api/types";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

test("an outage shows as lost uptime, and as unknown time of a campaign", async ({ page, fleet }) => {
  const gate = await fleet.addSign("Gate");
  await fleet.publish("Welcome", [gate]);
  await expectShowing(gate, "Welcome");
  const hourAway = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();
  const states = async () => {
    const path = `reports/plays?screenId=${gate.id}&from=${hourAway(-1)}&to=${hourAway(1)}`;
    return (await fleet.api<Schemas["PagePlay"]>("GET", path)).items.map(({ state, doubt }) => doubt ?? state);
  };
  await expect.poll(states).toContain("campaign");
  await gate.set({ powered: false });
  await expect.poll(states, { intervals: [200] }).toContain("offline");

  await page.goto(`/#/reports/screens?screen=${gate.id}`);
  await expect(page.getByRole("img", { name: "Uptime by screen" })).toContainText("Gate");
  await expect(page.getByText("1 with outages")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Campaigns" }).click();
  await expect(page.getByRole("img", { name: "Confirmed and unknown time" })).toContainText("Welcome");
  await page.getByRole("link", { name: "Welcome" }).click();
  await expect(page.getByRole("region", { name: "Timeline of Gate" })).toContainText("Unknown");
  await expect(page.getByRole("row", { name: "Unknown: offline" })).toContainText("Due: Welcome");
  await expectAccessible(page);
  const file = await page.getByRole("link", { name: "Download CSV" }).getAttribute("href");
  expect(await (await page.request.get(file ?? "")).text()).toMatch(/Gate.*"unknown","offline".*Welcome/);

  await page.getByLabel("From", { exact: true }).fill("2020-01-01");
  await expect(page.getByText("at most a year after it")).toBeVisible();
  await page.getByLabel("To", { exact: true }).fill("2020-01-31");
  await expect(page).toHaveURL(/from=2020-01-01&to=2020-01-31/);
  await expect(page.getByText("Nothing on record")).toBeVisible();
});
