import { expect, type Page } from "@playwright/test";
import type { Group, Screen } from "../src/api/types";
import { choose, expectAccessible, expectLikeCard } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function fromMenu(page: Page, name: string) {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name }).click();
}

test("the wall shows what cards hold, puts trouble first, and keeps its filters in the address", async ({
  page,
  fleet,
}) => {
  const [dock, gate, yard] = await Promise.all([
    fleet.addSign("Dock"),
    fleet.addSign("Gate", { tags: ["north"] }),
    fleet.addSign("Yard", { tags: ["north"], width: 64 }),
  ]);
  const names = page.getByRole("article").getByRole("link");
  await page.goto("/");
  await expect(names).toHaveText(["Dock", "Gate", "Yard"]);

  await yard.set({ powered: false });
  await fleet.publish("Welcome", [dock, gate]);
  await expectLikeCard(page.getByRole("img", { name: "Preview of Gate" }), gate);
  await expect(names).toHaveText(["Yard", "Dock", "Gate"]);
  await expect(page.getByRole("article", { name: "Yard" })).toContainText(/Offline.*Check/);
  await expectAccessible(page);

  await button(page, "2 Online").click();
  await page.getByRole("combobox", { name: "Tag" }).click();
  await page.getByRole("option", { name: "north" }).click();
  await expect(names).toHaveText(["Gate"]);
  await page.getByRole("searchbox").pressSequentially("dock");
  await expect(page).toHaveURL(/state=online&tag=north&q=dock$/);
  await page.reload();
  await expect(page.getByRole("searchbox")).toHaveValue("dock");
  await button(page, "Show all screens").click();
  await expect(page.getByRole("searchbox")).toHaveValue("");

  await page.getByTitle("Table").click();
  await button(page, "Size").click();
  await button(page, "Size").click();
  await expect(page.getByRole("row").getByRole("link")).toHaveText(["Dock", "Gate", "Yard"]);
  await page.getByRole("checkbox", { name: "Select all 3" }).check();
  await expectAccessible(page);
});

test("selected screens are tagged, grouped, handed back and deleted", async ({ page, fleet }) => {
  const [dock, gate] = await Promise.all([
    fleet.addSign("Dock"),
    fleet.addSign("Gate"),
    fleet.addSign("Lane"),
    fleet.addSign("Yard"),
  ]);
  const north = await fleet.api("POST", "groups", { name: "North", tags: ["north"] });
  await fleet.publish("Northbound", [], { target: { groupIds: [north.id] } });
  await fleet.api("POST", "jobs", { type: "power", settings: { on: false }, target: { screenIds: [dock.id] } });
  await expect.poll(async () => (await dock.read()).on).toBe(false);
  const dialog = page.getByRole("dialog");

  await page.goto("/");
  await page.getByRole("checkbox", { name: "Select Dock" }).check();
  await page.getByRole("checkbox", { name: "Select Lane" }).click({ modifiers: ["Shift"] });
  await expect(page.getByRole("region", { name: "Selected screens" })).toContainText("3 selected");

  await fromMenu(page, "Hand back to plans");
  await button(page, "Hand back").click();
  await expect.poll(async () => (await dock.read()).on).toBe(true);

  // One screen is refused at first, and somebody renames it before the second try.
  await page.route(`**/screens/${gate.id}`, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await fromMenu(page, "Add a tag");
  await dialog.getByLabel("Tag", { exact: true }).fill("north");
  await button(page, "Add the tag").click();
  await expect(dialog).toContainText("2 of 3 done");
  await expect(dialog.getByRole("alert")).toContainText("Gate");
  await fleet.api("PUT", `screens/${gate.id}`, { ...gate.screen, name: "Gate 1" });
  await button(page, "Try these again").click();
  await expectShowing(gate, "Northbound");
  expect((await fleet.api<Screen>("GET", `screens/${gate.id}`)).name).toBe("Gate 1");

  await fromMenu(page, "Add to a group");
  await dialog.getByLabel("Group", { exact: true }).fill("Harbour");
  await button(page, "Make the group").click();
  await expect.poll(async () => (await fleet.list<Group>("groups"))[1]?.memberIds).toHaveLength(3);

  await fromMenu(page, "Remove a tag");
  await dialog.getByLabel("Tag", { exact: true }).click();
  await page.getByRole("option", { name: "north" }).click();
  await button(page, "Remove the tag").click();
  await expectShowing(gate);

  await fromMenu(page, "Delete");
  await button(page, "Delete 3 screens").click();
  await expect(page.getByRole("article").getByRole("link")).toHaveText(["Yard"]);
  await expect(page.getByRole("region", { name: "Selected screens" })).toHaveCount(0);
});

test("a group is made, edited in spite of a conflict, and deleted once nothing uses it", async ({ page, fleet }) => {
  const [dock] = await Promise.all([fleet.addSign("Dock"), fleet.addSign("Gate", { tags: ["north"] })]);
  await page.goto("/#/groups");
  await page.getByRole("link", { name: "New group" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("North");
  await page.getByRole("combobox", { name: "Tags" }).fill("north");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "1 screen in this group" })).toContainText("Gate");
  await button(page, "Create the group").click();
  await expect(page.getByRole("article", { name: "North" })).toContainText("1 Online");
  await expectAccessible(page);

  const [{ id } = { id: 0 }] = await fleet.list("groups");
  const campaign = await fleet.publish("Northbound", [], { target: { groupIds: [id] } });
  await page.getByRole("link", { name: "Edit" }).click();
  await choose(page, "Single screens", "Dock");
  await expectAccessible(page);
  await fleet.api("PUT", `groups/${id}`, { name: "Theirs" });
  await button(page, "Save").click();
  await expect(page.getByText("It was not saved")).toBeVisible();
  await button(page, "Keep mine, to replace theirs").click();
  await button(page, "Save").click();
  await expectShowing(dock, "Northbound");

  await page.getByRole("article", { name: "North" }).getByRole("link", { name: "Wall" }).click();
  await expect(page.getByRole("combobox", { name: "Group" })).toHaveValue("North");
  await expect(button(page, "2 All")).toBeVisible();

  await page.goto(`/#/groups/${id}`);
  await button(page, "Delete").click();
  const confirm = page.getByRole("dialog").getByRole("button", { name: "Delete" });
  await confirm.click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Northbound");
  await fleet.api("DELETE", `campaigns/${campaign.id}`);
  await confirm.click();
  await expect(page.getByText("No groups yet")).toBeVisible();
});
