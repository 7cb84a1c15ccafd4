import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    globalSetup: ["test/support/install-tools.ts"],
    // Generous, so that a slow machine never fails a test. Speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
