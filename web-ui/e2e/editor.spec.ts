import { expect, type Locator, type Page } from "@playwright/test";
import type { Program } from "../src/api/types";
import { expectAccessible, expectLikeCard } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const frame = (page: Page, zone: number) => button(page, `Move or resize zone ${zone}`);
const preview = (page: Page) => page.getByRole("img", { name: "Preview of the program" });

async function addZone(page: Page, type: string) {
  await button(page, "Add zone").click();
  await page.getByRole("menuitem", { name: type, exact: true }).click();
}

/** A point of a zone, given as shares of its width and height. */
async function pointOf(zone: Locator, across: number, down: number) {
  await zone.scrollIntoViewIfNeeded();
  const { x = 0, y = 0, width = 0, height = 0 } = (await zone.boundingBox()) ?? {};
  return { x: x + width * across, y: y + height * down };
}

async function standsStill(canvas: HTMLCanvasElement) {
  const before = canvas.toDataURL();
  for (let frames = 0; frames < 10; frames++) {
    await new Promise(requestAnimationFrame);
  }
  return before === canvas.toDataURL();
}

test("a program is laid out from a template, checked on each kind of screen, and changed on the card", async ({
  page,
  fleet,
}) => {
  const [gate] = await Promise.all([
    fleet.addSign("Gate"),
    fleet.addSign("Kiosk", { model: "FC4", width: 64, height: 16 }),
  ]);
  await fleet.api("PUT", "values/bays", { value: "42" });
  await page.goto("/#/programs");
  await page.getByRole("link", { name: "New program" }).click();
  await page.getByRole("link", { name: "Parking bays" }).click();

  await expect(page.getByText("Does not fit 1 of 2 screens")).toBeVisible();
  await expect(page.getByText("text needs 16. On 1 screen: FC4 64 × 16.")).toBeVisible();
  await page.getByLabel("Size and model").selectOption({ index: 1 });
  await expect(preview(page)).toBeHidden();
  await page.getByLabel("Size and model").selectOption({ index: 0 });
  await field(page, "Text").fill("Harbour car park, north gate");
  await page.getByRole("radio", { name: "Blue" }).check();
  await expect(page.getByText("it will scroll")).toBeVisible();
  await expect(page.getByText("Blue shows as green")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Undo").click();
  await page.keyboard.press("Control+z");
  await expect(field(page, "Text")).toHaveValue("Car park");
  await button(page, "Redo").click();
  await field(page, "Text").fill("Quay");

  await frame(page, 2).click();
  await expect(page.getByText("“free” has never been set")).toBeVisible();
  await field(page, "Text").fill("Free ");
  await button(page, "Insert live value").click();
  await page.getByRole("option", { name: "bays" }).click();
  await expect(field(page, "Text")).toHaveValue("Free {{bays}}");

  await frame(page, 3).click();
  const [from, to] = [await pointOf(frame(page, 3), 1, 0.5), await pointOf(frame(page, 3), 1.5, 0.5)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await expect(field(page, "Width")).toHaveValue("37.5%");
  await frame(page, 3).press("Shift+ArrowLeft");
  await frame(page, 3).press("ArrowRight");
  await expect(page.getByText("Zone 3 is 47 by 32 LEDs, 1 from the left")).toBeAttached();
  await frame(page, 3).press("ArrowRight");
  await expect(page.getByText("It can go no further")).toBeAttached();
  await field(page, "Left").fill("20");
  await expect(page.getByText("The zone overlaps zone 1.")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByRole("alert").filter({ hasText: "Not saved. Zone 3" })).toBeVisible();
  await button(page, "Remove").click();

  await page.getByRole("navigation").getByRole("link", { name: "Programs" }).click();
  await button(page, "Keep editing").click();
  await button(page, "Save").click();
  await expect(page.getByRole("link", { name: "Publish" })).toBeVisible();
  const programId = (await fleet.list("programs"))[0]?.id;
  await expect(page.getByRole("link", { name: "Publish" })).toHaveAttribute(
    "href",
    `#/campaigns/new?program=${programId}`,
  );
  await fleet.api("POST", "campaigns", { name: "Entrance", programId, target: { screenIds: [gate.id] } });
  await expectShowing(gate, "Quay", "Free 42");

  await field(page, "Text").fill("Pier");
  await button(page, "Save and update 1 screen").click();
  await expectShowing(gate, "Pier", "Free 42");

  await page.getByRole("link", { name: "Publish" }).waitFor();
  await page.getByRole("navigation").getByRole("link", { name: "Programs" }).click();
  await expect(page.getByRole("article").getByRole("link", { name: "Entrance" })).toBeVisible();
  await expect(preview(page)).toBeVisible();
  await button(page, "Duplicate").click();
  await expect(page.getByRole("article")).toHaveCount(2);
  await expectAccessible(page);
  await page.getByRole("searchbox").fill("copy");
  await expect(page.getByRole("article")).toHaveCount(1);
  await button(page, "Delete").click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No program matches")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, timezoneId: "Pacific/Auckland" });

  test("every kind of zone is added, and reaches the card as it was previewed", async ({ page, fleet }) => {
    const hall = await fleet.addSign("Hall", { model: "BX-6Q2", width: 192, height: 64, colors: "rgb" });
    await page.goto("/#/programs/new?template=blank");
    await button(page, "Save").click();
    await expect(page.getByText("Give the program a name.")).toBeVisible();
    await field(page, "Name").fill("Hall");
    await field(page, "Text").fill("Welcome");

    await addZone(page, "QR code");
    await field(page, "Link or text").fill("HALL 1");
    await addZone(page, "Picture");
    const buffer = await preview(page).screenshot();
    await page.locator("input[type=file]").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer });
    await expect(button(page, "Choose another picture")).toBeVisible();
    await addZone(page, "Clock");
    await field(page, "Format").fill("HH:mm Uhr");
    await expect(page.getByText("The format has")).toBeVisible();
    await page.getByLabel("Kind of zone").selectOption("Countdown");
    await page.getByLabel("Counts down to").fill("2020-01-01T13:00");
    await button(page, "07:09").click();
    await field(page, "Height").scrollIntoViewIfNeeded();
    await expect(preview(page)).toBeInViewport({ ratio: 1 });

    const touch = await page.context().newCDPSession(page);
    const [from, to] = [await pointOf(frame(page, 4), 0.5, 0.5), await pointOf(frame(page, 1), 0.5, 0.5)];
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [to] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(field(page, "Top")).toHaveValue("0%");

    await button(page, "Save").click();
    await expect(page.getByRole("link", { name: "Publish" })).toBeVisible();
    const [program] = await fleet.list<Program>("programs");
    expect(program?.zones[3]).toMatchObject({ format: "mm:ss", instant: "2020-01-01T00:00:00Z" });
    await fleet.api("POST", "campaigns", { name: "Hall", programId: program?.id, target: { screenIds: [hall.id] } });
    await expectLikeCard(preview(page), hall);
  });
});

test("the preview moves until it is paused, and a second editor gets a conflict and loses nothing", async ({
  page,
  fleet,
}) => {
  const zones = [{ type: "text", text: "Road works ahead", effect: "scroll-left" }];
  const { id } = await fleet.api("POST", "programs", { name: "Works", zones });
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto(`/#/programs/${id}`);
  const picture = () => preview(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const seen = new Set<string>();
  await expect.poll(async () => seen.add(await picture()).size, { intervals: [50] }).toBeGreaterThan(3);
  await button(page, "Pause the preview").click();
  await expect.poll(() => preview(page).evaluate(standsStill)).toBe(true);

  await button(page, "Add page").click();
  await page.keyboard.type("Slow down");
  await fleet.api("PUT", `programs/${id}`, { name: "Their works", zones });
  const refusal = page.waitForResponse((response) => response.status() === 412);
  await button(page, "Save").click();
  await refusal;
  await expect(page.getByText("Somebody else has changed this")).toBeVisible();
  await expect(field(page, "Page 2")).toHaveValue("Slow down");
  expect(await fleet.list("programs")).toMatchObject([{ name: "Their works", zones }]);

  await button(page, "Keep mine, to replace theirs").click();
  await button(page, "Save").click();
  await expect(page.getByRole("link", { name: "Publish" })).toBeVisible();
  expect(await fleet.list("programs")).toMatchObject([{ zones: [{ pages: ["Road works ahead", "Slow down"] }] }]);
});
