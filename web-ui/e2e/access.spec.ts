import { expect, type Page } from "@playwright/test";
import { choose, expectAccessible } from "./checks";
import { test } from "./fixtures";
import { expectShowing } from "./fleet";

async function signIn(page: Page, name: string, password: string) {
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

test("a viewer of one group sees only its screens, is offered no change, and changes their password", async ({
  page,
  fleet,
}) => {
  await Promise.all([fleet.addSign("North gate", { tags: ["north"] }), fleet.addSign("South gate")]);
  await fleet.api("POST", "groups", { name: "North", tags: ["north"] });
  const form = page.getByRole("dialog");

  await page.goto("/#/admin/users?user=new");
  await form.getByLabel("Name").fill("Admin");
  await form.getByLabel("Password").fill("the first password");
  await form.getByRole("radio", { name: "Viewer" }).check();
  await form.getByLabel("Limit to some groups").check();
  await choose(form, "Groups", "North");
  await form.getByRole("button", { name: "Save" }).click();
  await expect(form).toContainText("Is taken");
  await expectAccessible(page);
  await form.getByLabel("Name").fill("reception");
  await form.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("article", { name: "reception" })).toContainText("Viewer · North");

  await signIn(page, "reception", "the first password");
  await expect(page.getByText("North gate")).toBeVisible();
  await expect(page.getByText("South gate")).toHaveCount(0);
  await page.getByRole("link", { name: "Your account" }).click();
  await expect(page.getByText("Viewer · North")).toBeVisible();
  await expect(page.getByRole("button", { name: "Emergency" })).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Administration" })).toHaveCount(0);
  await page.getByLabel("Current password").fill("the first password");
  for (const field of await page.getByLabel("New password").all()) {
    await field.fill("the second password");
  }
  await page.getByRole("button", { name: "Change password" }).click();
  await expect(page.getByText("Your password is changed")).toBeVisible();

  await signIn(page, "reception", "the second password");
  await expect(page.getByText("North gate")).toBeVisible();
});

test("a token sets a value on a sign until it is revoked, and the audit log has both", async ({
  page,
  fleet,
  request,
}) => {
  const sign = await fleet.addSign("Gate");
  await fleet.publish("{{bays}} free", [sign]);

  await page.goto("/#/admin/tokens?token=new");
  await page.getByRole("dialog").getByLabel("Name").fill("Barrier");
  await page.getByRole("dialog").getByRole("button", { name: "Make a token" }).click();
  const token = await page.getByRole("textbox", { name: "Copy the token" }).inputValue();
  await page.getByRole("button", { name: "I have copied it" }).click();
  const setValue = () =>
    request.put("/api/v1/values/bays", { headers: { Authorization: `Bearer ${token}` }, data: { value: "7" } });
  await setValue();
  await expectShowing(sign, "7 free");

  await page.getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
  await expect(page.getByText("No tokens yet")).toBeVisible();
  expect((await setValue()).status()).toBe(401);

  await page.getByRole("tab", { name: "Audit log" }).click();
  await expect(page.getByText("admin deleted token Barrier")).toBeVisible();
  await page.getByText("admin created token Barrier").click();
  await expect(page.getByRole("row", { name: "role values" })).toBeVisible();
  await expectAccessible(page);
});
