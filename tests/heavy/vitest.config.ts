import { defineConfig } from "vitest/config";
import base, { SLOW } from "../../vitest.config.ts";
import trino from "../trino/vitest.config.ts";

const { test: _projects, ...shared } = base;
const heavy = { ...trino.test, include: ["tests/heavy/**/*.test.ts"], globalSetup: "tests/servers/setup.js" };
const thorough = {
  ...heavy,
  include: [
    "tests/engines/sql/{own-types,freshness,cancel,credentials}.test.ts",
    "tests/files/{workbook,databases}.test.ts",
    "tests/engines/{,http/}rule.test.ts",
  ],
  env: { METAMAPS_TEST_THOROUGH: "1" },
};
const mysql = {
  ...trino.test,
  include: ["tests/engines/sql/*.test.ts", "tests/engines/{conformance,profile,rule}.test.ts"],
  globalSetup: "tests/heavy/mysql.js",
  env: { ...thorough.env, METAMAPS_TEST_MYSQLD: "mysqld" },
};

/** The tests on servers that are too heavy for CI. */
export default defineConfig({
  test: {
    projects: [
      { ...shared, test: { ...heavy, name: "heavy" } },
      { ...shared, test: { ...thorough, name: "thorough" } },
      { ...shared, test: { ...heavy, name: "slow", include: SLOW } },
      { ...shared, test: { ...mysql, name: "mysql" } },
      { ...shared, test: { ...trino.test, name: "trino" } },
    ],
  },
});
