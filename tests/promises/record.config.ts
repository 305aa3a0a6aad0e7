import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";

export default defineConfig({
  ...base,
  test: {
    include: ["tests/promises/record.ts"],
    globalSetup: "tests/servers/setup.js",
    testTimeout: 120_000,
  },
});
