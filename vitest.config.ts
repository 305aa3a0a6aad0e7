import { defineConfig } from "vitest/config";

// Dates must not shift with the machine's zone, so every test runs far from Greenwich.
process.env.TZ = "Pacific/Auckland";

const conditions = ["@metamaps/source"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "local",
          include: ["{packages,tests}/**/*.test.ts"],
          exclude: ["tests/engines", "tests/trino/cluster", "**/node_modules"],
        },
      },
      {
        extends: true,
        test: {
          name: "engines",
          include: ["tests/engines/**/*.test.ts"],
          globalSetup: "tests/servers/setup.js",
        },
      },
    ],
  },
});
