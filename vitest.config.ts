import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Generous, because the tests start real processes and share a small CI machine. No test measures speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Hosts share nothing, so test files need no fresh module graph each.
    isolate: false,
  },
});
