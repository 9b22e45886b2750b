import { expect, type Page } from "@playwright/test";
import { expectAccessible, litPixelsIn, pixelsIn } from "./checks";
import { SIGNS } from "./demo";
import { test } from "./fixtures";

const GROUP = "Car parks";
const MEMBER = /car park/;
const MEMBERS = 6;
/** They show a clock, so their previews change by themselves. */
const TICKING = /bus stop/;
/** The markup must come out as text wherever the message's name is shown. */
const MESSAGE = "<b>Full</b>\n车位已满";
const MESSAGE_NAME = "<b>Full</b> 车位已满";

test("an operator publishes a message, watches it arrive, sets the brightness and ends it", async ({ page, demo }) => {
  const dialog = page.getByRole("dialog");
  const cards = page.getByRole("article");
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!request.url().startsWith(demo.address) && !request.url().startsWith("data:")) {
      faults.push(`Asked another host for ${request.url()}`);
    }
  });

  await test.step("sign in", async () => {
    await page.goto(demo.address);
    await expect(page).toHaveURL(/\/login$/);
    await signIn(page, demo.name, "not the password");
    await expect(page.getByRole("alert")).toContainText("wrong");
    await signIn(page, demo.name, demo.password);
    await expect(page.getByRole("heading", { name: "Screens", level: 1 })).toBeVisible();
  });
  await page.waitForLoadState();
  page.on("load", () => faults.push("The page was loaded again"));

  const before = await test.step("see the screens", async () => {
    await expect(page.getByRole("button", { name: `${SIGNS} Online` })).toBeVisible();
    await expect(cards.filter({ hasText: "In sync" })).toHaveCount(SIGNS);
    const pixels = await litPixelsIn(page, SIGNS);
    await expectAccessible(page);
    return pixels;
  });
  const members = Object.keys(before).filter((name) => MEMBER.test(name));
  expect(members).toHaveLength(MEMBERS);

  const text = dialog.getByRole("textbox", { name: "Message" });
  const publish = dialog.getByRole("button", { name: `Publish to ${MEMBERS} screens` });

  await test.step("a character that no sign can show is refused at its field", async () => {
    await page.getByRole("button", { name: "Publish a message" }).click();
    await chooseGroup(page);
    await text.fill("Full 🚗");
    await expect(text).toHaveAccessibleDescription(/"🚗" \(U\+1F697\)/);
    await publish.click();
    await expect(text).toHaveAttribute("aria-invalid", "true");
    await expectAccessible(page);
  });

  const published = await test.step("publish to a group and watch each sign confirm and show it", async () => {
    await dialog.getByRole("radio", { name: "Yellow" }).check();
    await text.fill(MESSAGE);
    const draft = (await litPixelsIn(dialog, 1))["the message"];
    expect(Object.values(before)).not.toContain(draft);
    await publish.click();

    await expectJobDone(page, `Update for campaign “${MESSAGE_NAME}”`);
    const pixels = Object.fromEntries(members.map((name) => [name, draft]));
    await expect.poll(() => pixelsIn(page)).toEqual(pixels);
    await expectAccessible(page);
    return pixels;
  });

  await test.step("the other groups show what they did", async () => {
    await goTo(page, "Screens");
    await expect.poll(() => pixelsIn(page).then(steady)).toEqual(steady({ ...before, ...published }));
  });

  await test.step("set the brightness and see it reported", async () => {
    await page.getByRole("button", { name: "Set brightness" }).click();
    await chooseGroup(page);
    for (let percent = 75; percent > 50; percent -= 5) {
      await dialog.getByRole("slider", { name: "Brightness" }).press("ArrowLeft");
    }
    await expectAccessible(page);
    await dialog.getByRole("button", { name: `Set ${MEMBERS} screens to 50%` }).click();
    await expectJobDone(page, "Set brightness to 50%");

    await goTo(page, "Screens");
    // The nearest of the card's 16 levels.
    await expect(cards.filter({ hasText: MEMBER }).filter({ hasText: "Brightness 53%" })).toHaveCount(MEMBERS);
    await expect(cards.filter({ hasText: "Brightness 53%" })).toHaveCount(MEMBERS);
  });

  await test.step("find both jobs in the list", async () => {
    await goTo(page, "Jobs");
    await expect(cards.nth(0)).toContainText("Set brightness to 50%");
    await expect(cards.nth(1)).toContainText(MESSAGE_NAME);
    await expectAccessible(page);
  });

  await test.step("end the campaign and see the earlier content return", async () => {
    await goTo(page, "Campaigns");
    const campaign = page.getByRole("article", { name: MESSAGE_NAME });
    await expect(campaign).toContainText(`Showing on ${MEMBERS} screens`);
    await expect(campaign).toContainText(GROUP);
    await expectAccessible(page);
    await campaign.getByRole("button", { name: "End" }).click();
    await expect(dialog).toContainText(`It comes off ${MEMBERS} screens`);
    await expectAccessible(page);
    await dialog.getByRole("button", { name: "End campaign" }).click();
    await expect(campaign).toHaveCount(0);

    await goTo(page, "Screens");
    await expect.poll(() => pixelsIn(page).then(steady)).toEqual(steady(before));
  });
  expect(faults).toEqual([]);

  await test.step("sign out", async () => {
    await page.getByRole("button", { name: "Sign out" }).click();
    await expect(page).toHaveURL(/\/login$/);
    await page.goto(demo.address);
    await expect(page).toHaveURL(/\/login$/);
  });
});

function steady(pixels: Record<string, unknown>) {
  return Object.fromEntries(Object.entries(pixels).filter(([name]) => !TICKING.test(name)));
}

async function signIn(page: Page, name: string, password: string) {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

async function goTo(page: Page, name: string) {
  await page.getByRole("navigation").getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { name, level: 1, exact: true })).toBeVisible();
}

async function chooseGroup(page: Page) {
  await page.getByRole("dialog").getByRole("combobox", { name: "Groups" }).click();
  await page.getByRole("option", { name: GROUP }).click();
  await expect(page.getByText(`${MEMBERS} screens chosen`)).toBeVisible();
}

async function expectJobDone(page: Page, title: string) {
  await expect(page.getByRole("heading", { name: title, level: 1 })).toBeVisible();
  const summary = page.getByRole("region", { name: "Summary" });
  await expect(summary).toContainText(`${MEMBERS} of ${MEMBERS} confirmed`);
  await expect(summary.getByText("Done", { exact: true })).toBeVisible();
  await expect(summary.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "100");
  await expect(page.getByRole("article").getByText("Confirmed", { exact: true })).toHaveCount(MEMBERS);
}
