import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: [mode === "keep-release" ? "testing/releases/keep.ts" : "**/*.test.ts"],
    exclude: [
      "**/node_modules/**",
      "e2e/**",
      ".next*/**",
      ...(process.env.COFFER_TEST_HLEDGER ? [] : ["**/*.hledger.test.ts"]),
    ],
    globalSetup: "testing/postgres-for-run.ts",
    setupFiles: "testing/database-for-file.ts",
    isolate: false,
    // More than the cores, since tests spend much of their time waiting for Postgres or a retry.
    maxWorkers: "150%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}));
