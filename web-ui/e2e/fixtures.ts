import { test as base, expect } from "@playwright/test";
import { findChromium, OFFLINE_FLAGS } from "./browser";
import { Fleet } from "./fleet";
import { PASSWORD, type Stack, withStack } from "./stack";

/**
 * Each test has an empty installation and a page that is signed in, and fails if the page throws, asks another host or
 * breaks its content security policy.
 * Playwright reads a fixture's needs from its first parameter, so that must be a pattern even when it is empty.
 */
export const test = base.extend<{ fleet: Fleet }, { stack: Stack }>({
  launchOptions: [
    // biome-ignore lint/correctness/noEmptyPattern: see above.
    ({}, use) => use({ executablePath: findChromium(), args: OFFLINE_FLAGS }),
    { scope: "worker", timeout: 900_000 },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: see above.
  stack: [({}, use) => withStack(use), { scope: "worker", timeout: 360_000 }],
  baseURL: ({ stack }, use) => use(stack.service),
  fleet: [
    async ({ stack }, use) => {
      const fleet = new Fleet(stack);
      await fleet.empty();
      await use(fleet);
    },
    { auto: true },
  ],
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) {
        faults.push(message.text());
      }
    });
    page.on("request", (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|data:|blob:)/.test(request.url())) {
        faults.push(`Asked another host for ${request.url()}`);
      }
    });
    await page.request.post("/login", { form: { username: "admin", password: PASSWORD }, maxRedirects: 0 });
    await use(page);
    expect(faults).toEqual([]);
  },
});
