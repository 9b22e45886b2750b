import { expect, type Page } from "@playwright/test";
import type { Screen } from "../src/api/types";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";
import { type Card, expectShowing } from "./fleet";

test.use({ timezoneId: "Pacific/Auckland" });

const portOf = (card: Card) => new URL(card.screen.link).port;

async function sendFirstMessage(page: Page, text: string) {
  await page.getByRole("button", { name: "Send a first message" }).click();
  await page.getByRole("textbox", { name: "Message", exact: true }).fill(text);
  await page.getByRole("button", { name: "Publish to 1 screen" }).click();
}

test("an installer's phone leads from an empty installation, by a search, to a first message", async ({
  page,
  fleet,
}) => {
  const card = await fleet.plugIn();
  const neighbour = await fleet.plugIn();
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/");
  await page.getByRole("link", { name: "Search for signs" }).click();

  await expect(page.getByLabel("First IP address")).toBeEmpty();
  await page.getByLabel("First IP address").fill("127.0.0.1");
  await page.getByLabel("Ports").fill(`${portOf(card)}, ${portOf(neighbour)}`);
  await page.getByLabel("Card family").selectOption("BX-K");
  await page.getByRole("button", { name: "Search", exact: true }).click();
  const found = ({ screen }: Card) => page.getByRole("article").filter({ hasText: `${screen.link} ` });
  await expect(found(card)).toContainText("BX-6K2 · 128 × 32");

  await found(card).getByRole("button", { name: "Identify" }).click();
  const number = (await found(card).getByRole("heading").innerText()).replace("Card ", "");
  await expectShowing(card, number);
  await expect(page.getByRole("list", { name: "Recent searches" })).toContainText("2 cards answered");
  await expectAccessible(page);
  await found(neighbour).getByRole("button", { name: "Dismiss" }).click();
  await expect(found(neighbour)).toHaveCount(0);

  await found(card).getByRole("button", { name: "Adopt" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill("North gate");
  await dialog.getByRole("combobox", { name: "Tags" }).fill("north");
  await page.keyboard.press("Enter");
  await dialog.getByRole("button", { name: "Adopt" }).click();
  await expect(page.getByRole("heading", { name: "North gate has been added" })).toBeVisible();
  expect(await fleet.list<Screen>("screens")).toMatchObject([{ timeZone: "Pacific/Auckland", tags: ["north"] }]);

  await sendFirstMessage(page, "Kia ora");
  await expectShowing(card, "Kia ora");
  await expectShowing(neighbour);
});

test("the form tests a link, takes over what the card reports, and leads to a first message", async ({
  page,
  fleet,
}) => {
  const card = await fleet.plugIn({ width: 192, height: 48 });
  await card.set({ powered: false });
  await page.goto("/");
  await page.getByRole("link", { name: "Add a sign by hand" }).click();

  await page.getByLabel("Name", { exact: true }).fill("Dock 4");
  await page.getByRole("combobox", { name: "Card model" }).fill("6K1");
  await page.getByRole("option", { name: "BX-6K1", exact: true }).click();
  await expect(page.getByLabel("Port", { exact: true })).toHaveValue("5005");
  await page.getByLabel("Port", { exact: true }).fill(portOf(card));
  await page.getByLabel("IP address or host name").fill("127.0.0.1");
  await page.getByRole("button", { name: "Test connection" }).click();
  await expect(page.getByRole("alert")).toContainText("No card answered");

  await card.set({ powered: true });
  await page.getByRole("button", { name: "Test connection" }).click();
  await page.getByRole("button", { name: "Use what the card reports" }).click();
  await expect(page.getByLabel("Width in LEDs")).toHaveValue("192");
  await page.getByRole("combobox", { name: "Time zone" }).fill("los ang");
  await page.getByRole("option", { name: "America/Los Angeles" }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Add screen" }).click();

  await sendFirstMessage(page, "Dock open");
  await expectShowing(card, "Dock open");
  expect(await fleet.list<Screen>("screens")).toMatchObject([
    { name: "Dock 4", model: "BX-6K2", link: card.screen.link, height: 48, timeZone: "America/Los_Angeles" },
  ]);
});
