import { expect, type Page } from "@playwright/test";
import type { Calendar } from "../src/api/types";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

const THANKSGIVING = "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH";

const dayFromNow = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

function event(name: string, date: string, ...more: string[]) {
  const start = `DTSTART;VALUE=DATE:${date.replaceAll("-", "")}`;
  return ["BEGIN:VEVENT", `UID:${name}`, `SUMMARY:${name}`, start, ...more, "END:VEVENT"];
}

function chooseFile(page: Page, ...lines: string[]) {
  const text = ["BEGIN:VCALENDAR", "VERSION:2.0", "X-WR-CALNAME:Holidays", ...lines, "END:VCALENDAR"].join("\r\n");
  return page
    .locator("input[type=file]")
    .setInputFiles({ name: "days.ics", mimeType: "text/calendar", buffer: Buffer.from(text) });
}

test("a calendar made by hand decides what a sign shows, and a colleague's change is not lost", async ({
  page,
  fleet,
}) => {
  const sign = await fleet.addSign("Shop");
  await page.goto("/#/calendars/new");
  await page.getByLabel("Calendar name").fill("Closed");
  await page.getByLabel("Name", { exact: true }).fill("Stocktaking");
  await page.getByLabel("Date").fill(dayFromNow(5));
  await page.getByLabel("Last day").fill(dayFromNow(2));
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("group", { name: "Stocktaking" })).toContainText("before the date");
  await page.getByLabel("Last day").fill(dayFromNow(6));
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page).toHaveURL(/calendars\/\d+/);
  await expect(page.getByRole("heading", { name: "Closed" })).toBeVisible();

  const id = Number(/calendars\/(\d+)/.exec(page.url())?.[1]);
  await fleet.publish("Shut today", [sign], { schedule: { calendarIds: [id] } });
  await page.getByLabel("Date").fill(dayFromNow(-2));
  await page.getByRole("main").getByRole("link", { name: "Calendars" }).click();
  await page.getByRole("button", { name: "Keep editing" }).click();
  await fleet.api("PUT", `calendars/${id}`, { name: "Theirs" });
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("button", { name: "Keep mine" }).click();
  await page.getByRole("button", { name: "Save" }).click();
  await expectShowing(sign, "Shut today");

  await expect(page.getByText("Not saved yet")).toHaveCount(0);
  await page.getByRole("main").getByRole("link", { name: "Calendars" }).click();
  await expect(page.getByRole("article", { name: "Closed" })).toContainText(/Stocktaking.*Shut today/);
  await expectAccessible(page);
});

test("a large file is imported, edited with its rules kept, replaced and deleted", async ({ page, fleet }) => {
  const dialog = page.getByRole("dialog");
  await page.goto("/#/calendars");
  await page.getByRole("button", { name: "Import a file" }).click();
  await chooseFile(page, ...event("Broken", "soon"));
  await dialog.getByRole("button", { name: "Import" }).click();
  await expect(dialog.getByRole("alert")).toContainText(/line \d+/i);

  await chooseFile(
    page,
    ...event("Thanksgiving", "2020-11-26", `RRULE:${THANKSGIVING}`),
    ...event("Fair", "2020-06-01", "STATUS:CANCELLED"),
    ...Array.from({ length: 2000 }, (_, i) => event(`Market ${i}`, dayFromNow(7 * i))).flat(),
  );
  await dialog.getByRole("button", { name: "Import" }).click();
  await expect(dialog).toContainText(/Imported 2,001 entries.*cancelled/);
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(page.getByRole("group", { name: "Thanksgiving" })).toContainText(THANKSGIVING);
  await expect(page.getByRole("region", { name: /Days in/ })).toContainText("Thanksgiving");

  await page.getByRole("searchbox").fill("Market 1999");
  await page.getByRole("group", { name: "Market 1999" }).getByLabel("Every year").check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Holidays has been saved")).toBeVisible();
  const [saved] = await fleet.list<Calendar>("calendars");
  expect(saved?.entries).toHaveLength(2001);
  expect(saved?.entries.flatMap(({ rrule }) => rrule ?? [])).toEqual([THANKSGIVING, "FREQ=YEARLY"]);

  await page.getByRole("button", { name: "Replace from a file" }).click();
  await chooseFile(page, ...event("New Year", "2020-01-01", "RRULE:FREQ=YEARLY"));
  await dialog.getByRole("button", { name: "Replace the entries" }).click();
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(page.getByRole("group", { name: "New Year" }).getByLabel("Every year")).toBeChecked();
  await expect(dialog).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Delete" }).click();
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No calendars yet")).toBeVisible();
});
