import { test as base } from "@playwright/test";
import { findChromium, OFFLINE_FLAGS } from "./browser";
import { type Demo, withDemo } from "./demo";

/** Playwright reads a fixture's needs from its first parameter, so that must be a pattern even when it is empty. */
export const test = base.extend<object, { demo: Demo }>({
  launchOptions: [
    // biome-ignore lint/correctness/noEmptyPattern: see above.
    ({}, use) => use({ executablePath: findChromium(), args: OFFLINE_FLAGS }),
    { scope: "worker", timeout: 900_000 },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: see above.
  demo: [({}, use) => withDemo(use), { scope: "worker", timeout: 360_000 }],
});
