import { expect } from "@playwright/test";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

test("a value that a program waits for is set, stood in for, and goes stale", async ({ page, fleet }) => {
  const gate = await fleet.addSign("Gate");
  await fleet.publish("{{free}} free", [gate]);
  const row = page.getByRole("article", { name: "free, The whole fleet" });
  const dialog = page.getByRole("dialog", { name: /^(Value|Set a value)/ });
  const text = dialog.getByLabel("Value", { exact: true });
  const save = dialog.getByRole("button", { name: "Save" });

  await page.goto("/#/values");
  await expect(row).toContainText("Not set");
  await row.getByRole("button").click();
  await text.fill("42");
  await dialog.getByLabel("Fallback text").fill("?");
  await fleet.api("PUT", "values/free", { value: "7" });
  await expect(dialog.getByRole("note")).toContainText("“7”");
  await expect(text).toHaveValue("42");
  await save.click();
  await expectShowing(gate, "42 free");

  await page.goto(`/#/values?screen=${gate.id}&help=1`);
  await expect(page.getByText(`signfleet/screens/${gate.id}/values/free`)).toBeVisible();
  await page.getByRole("button", { name: "Set a value" }).click();
  await dialog.getByLabel("Name").fill("free");
  await text.fill("5");
  await save.click();
  await expectShowing(gate, "5 free");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Edit free: Gate" }).click();
  await dialog.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog", { name: "Delete" }).getByRole("button", { name: "Delete" }).click();
  await expect(dialog).toBeHidden();

  await fleet.api("PUT", "values/free", { value: "41", ttlSeconds: 2 });
  await expect(row).toContainText("Signs show: ?");
  await expectShowing(gate, "? free");
  await page.getByRole("searchbox").fill("bus");
  await expect(page.getByText("No value matches")).toBeVisible();
});
