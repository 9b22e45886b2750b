import { expect } from "@playwright/test";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";

test("a rollout stops at its failures, and is retried, paused, cancelled and handed back", async ({ page, fleet }) => {
  // One by one, as waves go by the order in which screens were added.
  const north = await fleet.addSign("North");
  const south = await fleet.addSign("South");
  const west = await fleet.addSign("West");
  const signs = [north, south, west];
  const bright = (await west.read()).brightness;
  await Promise.all(signs.map((sign) => sign.set({ powered: false })));
  await expect
    .poll(() => Promise.all(signs.map(async (sign) => (await fleet.stateOf(sign)).connection)))
    .toEqual(["offline", "offline", "offline"]);
  const { id } = await fleet.api("POST", "jobs", {
    type: "brightness",
    percent: 20,
    target: { screenIds: signs.map((sign) => sign.id) },
    rollout: { first: 2, maxFailures: 0, deadlineSeconds: 3, waitSeconds: 3600 },
  });

  await page.goto("/#/jobs");
  await page.getByText("Unfinished").click();
  await expect(page).toHaveURL(/only=unfinished/);
  const row = page.getByRole("listitem").filter({ hasText: "Set the brightness to 20%" });
  await expect(row).toContainText(/Wave 1 of 2.*Paused.*2 failed/);
  await row.getByRole("link").click();
  await expect(page).toHaveURL(new RegExp(`/jobs/${id}$`));

  await expect(page.getByRole("alert")).toContainText("2 of its screens failed");
  const cause = page.getByRole("group", { name: "The card did not answer on its link." });
  await expect(cause).toContainText(/Timed out · 2 screens.*Check its/);
  await expect(cause.getByRole("link")).toHaveText(["North", "South"]);
  await Promise.all(signs.map((sign) => sign.set({ powered: true })));
  await expectAccessible(page);

  for (const sign of [north, south]) {
    await expect.poll(async () => (await fleet.stateOf(sign)).sync).toBe("in-sync");
  }
  await page.getByRole("button", { name: "Retry failed screens" }).click();
  await expect(page.getByRole("group", { name: "Wave 1" })).toContainText("2 of 2 done");
  await expect(cause).toBeHidden();
  expect((await north.read()).brightness).toBeLessThan(bright);

  await page.getByRole("button", { name: "Pause" }).click();
  await page.getByRole("button", { name: "Resume" }).click();
  await expect(page.getByText("Under way")).toBeVisible();
  await page.getByRole("button", { name: "Cancel job" }).click();
  await page.getByRole("button", { name: "Drop the rest" }).click();
  await expect(page.getByRole("article", { name: "West" })).toContainText("Cancelled");
  expect((await west.read()).brightness).toBe(bright);

  await page.getByRole("button", { name: "Hand back to plans" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Hand back to plans" }).click();
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
  expect((await fleet.stateOf(north)).overrides).toEqual([]);
});
