import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Dates must not shift with the machine's zone, so every test runs far from Greenwich.
process.env.TZ = "Pacific/Auckland";

const conditions = ["@metamaps/source"];

export default defineConfig({
  // Vite would take graphql's ES build, and its dependants the CommonJS one, and the two refuse each other's schemas.
  resolve: { conditions, alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  ssr: { resolve: { conditions } },
  test: {
    // Tests mostly wait for servers and child processes, so even two cores take two at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "local",
          include: ["{packages,tests}/**/*.test.ts"],
          exclude: [
            "tests/engines",
            "tests/heavy",
            "tests/packages",
            "tests/promises/stored*",
            "tests/trino/cluster",
            "**/node_modules",
          ],
        },
      },
      {
        extends: true,
        test: {
          name: "engines",
          include: ["tests/{engines,packages}/**/*.test.ts", "tests/promises/stored.test.ts"],
          exclude: ["**/node_modules"],
          globalSetup: "tests/servers/setup.js",
        },
      },
    ],
  },
});
