import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Generous, because the tests start real processes and share a small CI machine. No test measures speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Hosts share nothing, so test files need no fresh module graph each.
    isolate: false,
    // Many tests wait for sockets and programs, so even two cores have room for three.
    maxWorkers: Math.max(3, availableParallelism() - 1),
  },
});
