import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Dates must not shift with the machine's zone, so every test runs far from Greenwich.
process.env.TZ = "Pacific/Auckland";

const conditions = ["@metamaps/source"];
/** These mock a module or the clock, so each file needs a process of its own. */
const MOCKING = ["tests/server", "tests/studio", "tests/promises", "packages/server"];
/** Each takes half a minute or more of CI's ten, so `npm run test:servers` runs them. */
export const SLOW = [
  "tests/packages/*.test.ts",
  "tests/engines/server.test.ts",
  "tests/engines/http/conformance.test.ts",
  "tests/engines/sql/every-engine.test.ts",
  "tests/studio/{walks,keep,map}.test.ts",
];
const ELSEWHERE = [
  ...SLOW,
  "tests/engines",
  "tests/heavy",
  "tests/promises/stored*",
  "tests/trino/cluster",
  "**/node_modules",
];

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
      // Loading the sources anew for each file would take a fifth of the time.
      {
        extends: true,
        test: {
          name: "local",
          isolate: false,
          include: ["{packages,tests}/**/*.test.ts"],
          exclude: [...ELSEWHERE, ...MOCKING],
        },
      },
      {
        extends: true,
        test: {
          name: "server",
          include: MOCKING.map((folder) => `${folder}/**/*.test.ts`),
          exclude: ELSEWHERE,
        },
      },
      {
        extends: true,
        test: {
          name: "engines",
          include: ["tests/engines/**/*.test.ts", "tests/promises/stored.test.ts"],
          exclude: [...SLOW, "**/node_modules"],
          globalSetup: "tests/servers/setup.js",
        },
      },
    ],
  },
});
