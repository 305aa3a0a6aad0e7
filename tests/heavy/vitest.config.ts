import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";
import trino from "../trino/vitest.config.ts";

const { test: _projects, ...shared } = base;
const heavy = { ...trino.test, include: ["tests/heavy/**/*.test.ts"], globalSetup: "tests/servers/setup.js" };
const mysql = {
  ...trino.test,
  include: ["tests/engines/sql/*.test.ts", "tests/engines/{conformance,profile,rule}.test.ts"],
  globalSetup: "tests/heavy/mysql.js",
  env: { METAMAPS_TEST_MYSQLD: "mysqld" },
};

/** The tests on servers that are too heavy for CI. */
export default defineConfig({
  test: {
    projects: [
      { ...shared, test: { ...heavy, name: "heavy" } },
      { ...shared, test: { ...mysql, name: "mysql" } },
      { ...shared, test: { ...trino.test, name: "trino" } },
    ],
  },
});
