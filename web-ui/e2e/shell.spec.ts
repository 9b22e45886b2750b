import { expect } from "@playwright/test";
import { test } from "./fixtures";
import { PASSWORD } from "./stack";

test("signing out leads to the login, which wants the right password", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/\/login/);

  for (const password of ["not the password", PASSWORD]) {
    await page.getByLabel("Name").fill("admin");
    await page.getByLabel("Password").fill(password);
    await page.getByRole("button", { name: "Sign in" }).click();
    await expect(password === PASSWORD ? page.getByRole("navigation") : page.getByRole("alert")).toBeVisible();
  }
});

test("language and theme are kept, and a lost connection is told until it is back", async ({ page }) => {
  await page.goto("/#/jobs");
  await page.getByText("Dark", { exact: true }).click();
  await page.route("**/api/v1/events", (route) => route.abort());
  await page.getByText("简体中文").click();

  await expect(page.getByRole("alert").filter({ hasText: "连接已断开" })).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", "zh-CN");
  await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", "dark");
  await page.unroute("**/api/v1/events");
  await expect(page.getByText("连接已断开")).toHaveCount(0);
});
