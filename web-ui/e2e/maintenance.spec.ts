import { expect, type Page } from "@playwright/test";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

function pick(page: Page, action: string) {
  return page
    .getByRole("navigation", { name: /actions/i })
    .getByRole("link", { name: action })
    .click();
}

async function attach(page: Page, buffer: Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "File", exact: true }).click();
  await (await chooser).setFiles({ name: "card.bin", mimeType: "application/octet-stream", buffer });
}

/** Waits for this job's own outcome, as that of the one before may still be on the page. */
async function run(page: Page) {
  const answer = page.waitForResponse((each) => each.url().endsWith("/jobs") && each.request().method() === "POST");
  await page.getByRole("button", { name: "Run" }).click();
  const job = await (await answer).json();
  expect(job).toHaveProperty("id");
  await expect(page.locator(`a[href="#/jobs/${job.id}"]`)).toBeVisible();
  await expect(page.getByRole("status", { name: "Outcome" })).toHaveText("Done");
}

/** Asks the card, and gives what it says of one thing. */
async function inspect(page: Page, fact: string) {
  await pick(page, "Inspect");
  await run(page);
  return page.locator(`dt:text-is("${fact}") + dd`);
}

test("forms set a card's clock, hold its program and change its network", async ({ page, fleet }) => {
  const gate = await fleet.addSign("Gate");
  await fleet.publish("Welcome", [gate]);
  await expectShowing(gate, "Welcome");
  await page.goto(`/#/screens/${gate.id}/maintenance`);

  await gate.set({ clock: "2001-01-01T00:00:00" });
  await pick(page, "Set the clock");
  await run(page);
  expect((await gate.read()).clock).not.toContain("2001");

  await pick(page, "Hold the program");
  await page.getByLabel("Hold it").check();
  await run(page);

  await pick(page, "Network settings");
  await page.getByLabel("IP address").fill("192.0.2.7");
  await page.getByLabel("Gateway").fill("192.0.2.254");
  await page.getByLabel("I understand").check();
  await run(page);
  await expect(await inspect(page, "Gateway")).toHaveText("192.0.2.254");
});

test("a file that is no font is refused with its cause, and firmware is installed", async ({ page, fleet }) => {
  const stop = await fleet.addSign("Stop", { model: "FC4" });
  const before = await stop.read();
  await page.goto(`/#/screens/${stop.id}/maintenance`);

  await pick(page, "Upload a font");
  await attach(page, Buffer.from("A shopping list"));
  await page.getByLabel("Name on the card").fill("7");
  await page.getByLabel("I understand").check();
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.getByText(/does not suit an FC4/i)).toBeVisible();
  expect((await stop.read()).files).toEqual(before.files);

  await pick(page, "Firmware");
  await attach(page, Buffer.alloc(3000, 7));
  await page.getByLabel("I understand").check();
  await run(page);
});
