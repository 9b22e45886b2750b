import { defineConfig } from "@playwright/test";
import { findChromium, OFFLINE_FLAGS } from "./browser";

export default defineConfig({
  testMatch: "*.bench.ts",
  outputDir: "../target/bench",
  reporter: "list",
  workers: 1,
  timeout: 1_800_000,
  expect: { timeout: 600_000 },
  use: {
    viewport: { width: 1600, height: 900 },
    actionTimeout: 120_000,
    launchOptions: { executablePath: findChromium(), args: OFFLINE_FLAGS },
  },
});
