import { expect } from "@playwright/test";
import type { Plan } from "../src/api/types";
import { choose, expectAccessible } from "./checks";
import { test } from "./fixtures";

test("a plan is drawn, overridden by hand, changed by two people and deleted", async ({ page, fleet }) => {
  const gate = await fleet.addSign("Gate");
  const brightness = async () => (await gate.read()).brightness;
  const save = page.getByRole("button", { name: "Save plan" });
  const dialog = page.getByRole("dialog");
  const step = page.getByRole("slider", { name: "Step 1" });

  await page.goto("/#/plans/new");
  await page.getByRole("textbox", { name: "Name" }).fill("Street");
  await choose(page, "Single screens", "Gate");
  await page.getByLabel("Step 3: by clock or sun").selectOption("Sunset");
  await expect(page.getByRole("alert").getByRole("link", { name: "Gate" })).toBeVisible();
  await expectAccessible(page);

  // One step lasts all day, so the outcome is the same at any hour.
  await page.getByRole("button", { name: "Remove: Step 3" }).click();
  await page.getByRole("button", { name: "Remove: Step 2" }).click();
  await step.press("ArrowRight");
  await step.press("ArrowDown");
  await expect(step).toHaveAttribute("aria-valuetext", "95% from 07:15");
  await step.hover();
  await page.mouse.down();
  await page.mouse.move(0, 899);
  await page.mouse.up();
  await expect(page.getByLabel("Step 1: time")).toHaveValue("00:00");
  await expect(page.getByLabel("Step 1: brightness")).toHaveValue("0");
  await page.getByLabel("Step 1: brightness").fill("20");
  await page.getByRole("link", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Keep editing" }).click();
  await save.click();
  await expect(page.getByRole("article", { name: "Street" })).toContainText("Decides the brightness of 1 screen");
  await expect.poll(brightness).toBe(3);

  await page.getByRole("button", { name: "Set brightness" }).click();
  await choose(dialog, "Single screens", "Gate");
  await expect(dialog.getByRole("note")).toContainText("Street");
  await dialog.getByLabel("Brightness in percent").fill("100");
  await dialog.getByLabel("For how long").selectOption("1 hr");
  await dialog.getByRole("button", { name: "Set brightness" }).click();
  await expect(page).toHaveURL(/jobs\/\d+/);
  await expect.poll(brightness).toBe(15);

  await page.goto("/#/plans?do=power");
  await choose(dialog, "Single screens", "Gate");
  await dialog.getByRole("button", { name: "Switch off" }).click();
  await expect(page).toHaveURL(/jobs\/\d+/);
  await expect.poll(async () => (await gate.read()).on).toBe(false);

  await page.goto("/#/plans");
  await page.getByRole("button", { name: "Release: Switched off" }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Release: Brightness 100%" }).click();
  await expect.poll(gate.read).toMatchObject({ on: true, brightness: 3 });

  await page.getByRole("link", { name: "Street" }).click();
  await step.press("End");
  const [plan] = await fleet.list<Plan>("plans");
  await fleet.api("PUT", `plans/${plan?.id}`, { ...plan, priority: 5 });
  await save.click();
  await expect(page.getByText("Not saved.")).toBeVisible();
  await page.getByRole("button", { name: "Keep mine" }).click();
  await save.click();
  await expect.poll(brightness).toBe(15);

  await page.getByRole("link", { name: "Street" }).click();
  await page.getByRole("button", { name: "Delete" }).click();
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No plans yet")).toBeVisible();
});
