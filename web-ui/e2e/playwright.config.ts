import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../target/e2e",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Generous, for a busy machine. Every wait is on a condition, so a quick one loses nothing.
  timeout: 360_000,
  expect: { timeout: 45_000 },
  use: {
    // Tall enough for every sign of the demo, as rows out of view are not drawn.
    viewport: { width: 1280, height: 1800 },
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 45_000,
    screenshot: "only-on-failure",
  },
});
