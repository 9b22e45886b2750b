import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../target/e2e",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Generous, for a busy machine. Every wait is on a condition, so a quick one loses nothing.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1280, height: 900 },
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
