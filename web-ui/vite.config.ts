import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

const service = `http://127.0.0.1:${process.env.SIGNFLEET_HTTP_PORT ?? 8080}`;

export default defineConfig({
  plugins: [react()],
  // The service puts each answer's own in its place.
  html: { cspNonce: "CSP_NONCE" },
  build: {
    // Straight into what Maven packs, and emptied first, so that no asset of an earlier build reaches the jar.
    outDir: "target/classes/META-INF/resources",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    // One file for all that the first page needs, rather than dozens of small shared ones.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "first", tags: ["$initial"] }] } } },
  },
  server: {
    host: "127.0.0.1",
    proxy: { "/api": service, "/login": service, "/logout": service },
  },
  test: { include: ["src/**/*.test.ts"], isolate: false },
});
