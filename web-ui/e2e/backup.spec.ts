import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";

test("an administrator downloads a backup, and reads how to restore it", async ({ page }) => {
  await page.goto("/#/admin/backup");
  await expect(page.getByRole("region", { name: "Restore" })).toContainText("signfleet restore --replace");
  await expectAccessible(page);

  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download a backup" }).click();
  const download = await started;

  expect(download.suggestedFilename()).toMatch(/^signfleet-\d{8}T\d{6}Z\.zip$/);
  expect(await readFile(await download.path(), "latin1")).toMatch(/^PK.*tables\/screen\.tsv.*manifest\.json/s);
});
