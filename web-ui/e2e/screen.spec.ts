import { expect, type Page } from "@playwright/test";
import { choose, expectAccessible, expectLikeCard } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

test.use({ timezoneId: "Pacific/Auckland" });

function openTab(page: Page, name: string) {
  return page.getByRole("navigation", { name: "Views of this screen" }).getByRole("link", { name }).click();
}

test("an operator finds out why a sign shows what it does, and what to try when it is silent", async ({
  page,
  fleet,
}) => {
  const sign = await fleet.addSign("Gate 1", { timeZone: "America/Los_Angeles" });
  await fleet.publish("Welcome", [sign]);
  const schedule = { startDate: "2040-01-01", endDate: "2040-01-01", windows: [{ from: "08:00", to: "09:00" }] };
  await fleet.publish("New Year", [sign], { priority: 10, schedule });
  await expectShowing(sign, "Welcome");
  await fleet.api("POST", "jobs", { type: "brightness", percent: 20, target: { screenIds: [sign.id] } });

  await page.goto(`/#/screens/${sign.id}`);
  await expectLikeCard(page.getByRole("img", { name: "Preview of Gate 1" }), sign);
  const why = page.getByRole("region", { name: "Why this is showing" });
  await expect(why).toContainText("“Welcome” has the highest priority");
  await why.getByText("Another time").click();
  await why.getByLabel("Time on the sign's clock").fill("2040-01-01T08:30");
  await expect(why).toContainText("“New Year” has the highest priority");
  await expect(why.getByRole("listitem").filter({ hasText: "Welcome" })).toContainText("Hidden");

  await expect(page.getByText("Set by hand")).toBeVisible();
  await page.getByRole("button", { name: "Release to its plans" }).click();
  await expect(page.getByText("Set by hand")).toHaveCount(0);

  await sign.set({ powered: false });
  const trouble = page.getByRole("alert").filter({ hasText: "This sign is not answering" });
  await trouble.getByRole("button", { name: "Test the link" }).click();
  await expect(trouble).toContainText("The test failed");
  await trouble.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("Trying again now")).toBeVisible();
  await expectAccessible(page);
  await sign.set({ powered: true });
  await expect(trouble).toHaveCount(0);

  await openTab(page, "Week");
  await expect(page.getByRole("region", { name: "What is coming" })).toContainText("Welcome");

  await openTab(page, "History");
  const held = page.getByRole("region", { name: "What it held" });
  await expect(held.getByRole("link", { name: "Welcome" }).first()).toBeVisible();
  await expect(page.getByRole("region", { name: "What was asked of it" })).toContainText("Done");
  await expectAccessible(page);

  await openTab(page, "Frames");
  await page.getByRole("button", { name: "Refresh" }).click();
  await page.getByText("Received", { exact: true }).first().click();
  await expect(page.getByText(/^A5 /).filter({ visible: true })).toBeVisible();

  await openTab(page, "Settings");
  await page.getByRole("button", { name: "Delete this screen" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page).toHaveURL(/#\/screens$/);
  expect(await fleet.list("screens")).toEqual([]);
});

test("an installer maintains a sign from a phone, and then two at once", async ({ page, fleet }) => {
  const stop = await fleet.addSign("Stop A", { model: "FC4" });
  const other = await fleet.addSign("Stop B", { model: "FC4" });
  await fleet.publish("Bus 7", [stop]);
  await expectShowing(stop, "Bus 7");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`/#/screens/${stop.id}/maintenance`);
  const run = page.getByRole("button", { name: "Run" });
  const outcome = page.getByRole("status", { name: "Outcome" });

  await run.click();
  await expect(page.getByText("Free flash")).toBeVisible();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

  await page.getByRole("combobox", { name: "Action" }).selectOption("Upload a picture");
  const before = await stop.read();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "File", exact: true }).click();
  await (await chooser).setFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from(before.panel, "base64") });
  const name = page.getByLabel("Name on the card");
  await name.fill("logo");
  await expect(run).toBeDisabled();
  await page.getByLabel("I understand").check();
  await run.click();
  await expect(name).toHaveAttribute("aria-invalid", "true");
  await name.fill("7");
  await run.click();
  await expect(outcome).toHaveText("Done");
  expect((await stop.read()).files).toHaveLength(before.files.length + 1);
  await page.getByRole("button", { name: "Delete the file" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No file has been uploaded yet")).toBeVisible();

  await openTab(page, "Console");
  const commands = page.getByRole("region", { name: "Command console" });
  await commands.getByRole("combobox", { name: "Command" }).fill("SetBrightness");
  await page.getByRole("option", { name: "SetBrightness" }).click();
  await commands.getByLabel("level").fill("bright");
  await commands.getByLabel("I understand").check();
  await commands.getByRole("button", { name: "Send" }).click();
  await expect(commands.getByLabel("level")).toHaveAccessibleDescription("Must be a whole number");
  await commands.getByLabel("level").fill("300");
  await commands.getByRole("button", { name: "Send" }).click();
  await expect(outcome).toHaveText("Done");
  expect((await stop.read()).brightness).toBe(300);
  await expectAccessible(page);

  await page.goto(`/#/screens/${other.id}?do=maintenance`);
  const dialog = page.getByRole("dialog");
  await choose(dialog, "Single screens", "Stop A");
  await choose(dialog, "Single screens", "Stop B");
  await dialog.getByRole("combobox", { name: "Action" }).selectOption("Speak");
  await dialog.getByLabel("Text to say").fill("Closing soon");
  await dialog.getByRole("switch", { name: "Roll out in stages" }).press("Space");
  await dialog.getByRole("button", { name: "Run on 2 screens" }).click();
  await expect(page).toHaveURL(/#\/jobs\/\d+$/);
  for (const sign of [stop, other]) {
    await expect.poll(async () => (await sign.read()).spoken.join()).toContain("Closing soon");
  }

  await page.goto(`/#/screens/${stop.id}`);
  await page.getByRole("button", { name: "Identify" }).click();
  await expectShowing(stop, "Stop A");
});
