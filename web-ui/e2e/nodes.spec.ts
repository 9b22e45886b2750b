import { expect } from "@playwright/test";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";

test("the nodes page counts a node's screens, and names a link that no node serves", async ({ page, fleet }) => {
  await fleet.addSign("Gate");
  await page.goto("/#/admin/nodes");
  const node = page.getByRole("region").filter({ hasText: "Running" });
  await expect(node).toContainText("Replica, leading");
  await expect(node).toContainText("Links1Screens1");

  const link = "serial:/dev/ttyUSB0@shed";
  await fleet.api("POST", "screens", { name: "Shed", model: "BX-6K2", link, width: 128, height: 32 });
  await expect(page.getByRole("region", { name: "Links that no node serves" })).toContainText(`${link} 1 screen`);
  await expectAccessible(page);
});
