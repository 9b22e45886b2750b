import { expect } from "@playwright/test";
import { choose, expectAccessible, expectLikeCard } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

test("a quick message is previewed, published and ended", async ({ page, fleet }) => {
  const gate = await fleet.addSign("Gate");
  await fleet.publish("Welcome", [gate]);
  await page.goto("/#/jobs?do=message");
  const dialog = page.getByRole("dialog", { name: "Quick message" });
  const text = dialog.getByRole("textbox", { name: "Message" });

  await dialog.getByRole("button", { name: "Publish" }).click();
  await expect(text).toHaveAccessibleDescription("Type what the screens should show.");
  await expect(dialog).toContainText("Choose at least one group or screen.");

  await text.fill("Car park full");
  await dialog.getByRole("radio", { name: "Green" }).check();
  await choose(dialog, "Single screens", "Gate");
  await expect(dialog.getByRole("img", { name: "Preview on 128 × 32" })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Publish to 1 screen" }).click();

  await expect(page.getByRole("heading", { level: 1 })).toContainText("Car park full");
  await expect(page.getByText("1 of 1 done")).toBeVisible();
  await expectShowing(gate, "Car park full");
  await expectLikeCard(page.getByRole("img", { name: "Preview of Gate" }), gate);

  await page.getByRole("button", { name: "Quick message" }).click();
  await dialog.getByRole("button", { name: "End “Car park full”" }).click();
  await page.getByRole("button", { name: "End message" }).click();
  await expect(dialog.getByRole("region", { name: "Up now" })).toBeHidden();
  await expectShowing(gate, "Welcome");
});

test("an emergency goes out without its preview, and has a banner until it is cleared", async ({ page, fleet }) => {
  const [hall, yard] = await Promise.all([fleet.addSign("Hall", { width: 256 }), fleet.addSign("Yard")]);
  await fleet.publish("Welcome", [hall]);
  await yard.set({ silent: true });
  await page.route("**/api/v1/films/draft", () => {});
  await page.goto("/#/jobs");

  await page.getByRole("button", { name: "Emergency", exact: true }).click();
  const dialog = page.getByRole("dialog", { name: "Emergency" });
  await dialog.getByRole("button", { name: "Road closed" }).click();
  await dialog.getByLabel("Lasts").selectOption({ label: "30 mins" });
  await dialog.getByRole("button", { name: "Choose all screens" }).click();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Take over 2 screens" }).click();
  await expect(page.getByRole("heading", { name: "Emergency “Road closed”" })).toBeVisible();
  await expectShowing(hall, "Road closed");

  const banner = page.getByRole("region", { name: "Emergencies that are on" });
  await expect(banner).toContainText(/Road closed.*Hall, Yard.*1 of 2 screens confirmed.*Ends in \d+ minutes/);
  await yard.set({ silent: false });
  await page.getByRole("navigation").getByRole("link", { name: "Jobs" }).click();
  await expect(banner).toContainText("2 of 2 screens confirmed");

  await fleet.api("POST", "emergencies", { text: "Flood", target: { screenIds: [yard.id] } });
  await banner.getByRole("button", { name: "1 more emergency" }).click();
  await expect(banner).toContainText("A newer emergency covers 1 screen");
  await expectAccessible(page);
  for (const text of ["Road closed", "Flood"]) {
    await banner.getByRole("button", { name: `Clear “${text}”` }).click();
    await page.getByRole("button", { name: "Clear emergency" }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
  }
  await expect(banner).toBeHidden();
  await expectShowing(hall, "Welcome");
});
