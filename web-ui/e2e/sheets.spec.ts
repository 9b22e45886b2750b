import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

function choose(page: Page, buffer: Buffer) {
  return page.locator("input[type=file]").setInputFiles({ name: "screens.csv", mimeType: "text/csv", buffer });
}

async function download(page: Page, link: string) {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: link }).click();
  return readFile(await (await started).path());
}

test("a list is mended, checked and imported, and its export changes nothing", async ({ page, fleet }) => {
  const [old, fresh] = await Promise.all([fleet.plugIn(), fleet.plugIn()]);
  await fleet.api("POST", "screens", { ...old.screen, name: "Old" });
  const group = await fleet.api("POST", "groups", { name: "North", tags: ["north"] });
  await fleet.publish("Welcome", [], { target: { groupIds: [group.id] } });
  const list = (width: string) =>
    [
      "Our signs",
      "Name;Model;Link;Width;Height;Tags;Owner",
      `Hall;BX-6K2;${old.screen.link};128;32;;Town`,
      `ESTAÇÃO;BX-6K2;${fresh.screen.link};${width};32;north;Railway`,
    ].join("\r\n");
  await page.goto("/#/sheets");
  const summary = page.getByRole("region", { name: "Import" }).getByRole("status");

  await choose(page, await download(page, "Download a sample file"));
  await expect(summary).toContainText("4 new");

  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], "dropped.csv"));
    return dragged;
  }, list("wide"));
  await page.getByRole("group", { name: "File" }).dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("row", { name: '4 D · Width "wide" is not a whole number' })).toBeVisible();

  await choose(page, Buffer.from(list("128"), "latin1"));
  await expect(page.getByRole("alert")).toContainText('may be windows-1252, which gives "ESTAÇÃO"');
  await page.getByLabel("Language of the file").selectOption("Western European");
  await expect(page.getByRole("table", { name: "Changed screens" })).toContainText("Name Old → Hall");
  await expect(page.getByRole("table", { name: "New screens" })).toContainText("ESTAÇÃO");
  await expect(page.getByRole("note")).toContainText("G (Owner)");
  expect(await fleet.list("screens")).toMatchObject([{ name: "Old" }]);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Import 2 screens" }).click();
  await expect(summary).toContainText("1 screen added, 1 changed.");
  await expectShowing(fresh, "Welcome");

  await choose(page, await download(page, "Download screens"));
  await expect(summary).toContainText("2 unchanged");
  await expect(summary).toContainText("This file changes nothing.");
});
