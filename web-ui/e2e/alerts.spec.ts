import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { expectAccessible } from "./checks";
import { test } from "./fixtures";

test("a channel is added and tested, and a stale value opens an alert and closes it", async ({ page, fleet }) => {
  // The alert ripens while the channel is set up.
  await fleet.publish("{{bays}} free", [await fleet.addSign("Gate")]);
  await fleet.api("PUT", "values/bays", { value: "7", ttlSeconds: 0 });
  const receiver = createServer((request, response) => response.writeHead(request.url === "/hook" ? 204 : 404).end());
  await once(receiver.listen(0, "127.0.0.1").unref(), "listening");
  const origin = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`;
  const form = page.getByRole("dialog", { name: /channel/ });
  const card = page.getByRole("article", { name: "Pager" });

  async function saveWith(url: string) {
    await form.getByLabel("Address").fill(url);
    await form.getByRole("button", { name: "Save" }).click();
  }

  await page.goto("/#/alerts/channels?channel=new");
  await form.getByLabel("Name").fill("Pager");
  await saveWith("127.0.0.1/hook");
  await expect(form).toContainText("Must look like");
  await saveWith(`${origin}/wrong`);
  await expect(page.getByRole("dialog", { name: "Copy the signing secret" }).getByRole("textbox")).toHaveValue(
    /^whsec_/,
  );
  await page.getByRole("button", { name: "I have copied it" }).click();
  await card.getByRole("button", { name: "Send a test" }).click();
  await expect(card).toContainText(/Failing.*answered with status 404/);

  await card.getByRole("button", { name: "Edit" }).click();
  await saveWith(`${origin}/hook`);
  await card.getByRole("button", { name: "Send a test" }).click();
  await expect(card).toContainText("Working");
  await expectAccessible(page);
  await card.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(card).toBeHidden();
  receiver.close();

  await page.getByRole("link", { name: /^Alerts ?1$/ }).click();
  await expect(page.getByRole("list", { name: "Open alerts" })).toContainText(/Stale value.*bays/);
  await expectAccessible(page);
  await fleet.api("DELETE", "values/bays");
  await expect(page.getByText("No open alerts")).toBeVisible();
  await page.getByRole("tab", { name: "Past" }).click();
  await expect(page.getByRole("list", { name: "Past alerts" })).toContainText(/bays.*Deleted after/);
});
