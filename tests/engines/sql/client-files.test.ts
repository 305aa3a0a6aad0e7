import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { open } from "@metamaps/runtime";
import { expect, test } from "vitest";
import { environmentFor } from "../../../packages/runtime/src/sources/variables.ts";
import { mariaDbEngine, postgresEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const scratch = scratchFolder();
const FILES = {
  PostgreSQL: ({ hostname, port, username, password }, database) => [
    "postgres://?service=shop",
    {
      ".pg_service.conf": `[shop]\nhost=${hostname}\nport=${port}\nuser=${username}\ndbname=${database}\n`,
      ".pgpass": `${hostname}:${port}:*:${username}:${decodeURIComponent(password).replace(/[:\\]/g, "\\$&")}\n`,
    },
  ],
  MariaDB: ({ hostname, port, username, password }, database) => [
    `mysql:///${database}`,
    {
      ".my.cnf": `[client]\nhost=${hostname}\nport=${port}\nuser=${username}\npassword="${decodeURIComponent(password)}"\n`,
    },
  ],
};

for (const engine of [postgresEngine(), mariaDbEngine()]) {
  test.skipIf(!engine.isAvailable)(`${engine.name} is reached by its client's files alone`, async () => {
    const db = await engine.create("create table t (a int)");
    const [url, files] = FILES[engine.name](new URL(db.url), db.name);
    const HOME = mkdtempSync(join(scratch, "home-"));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(HOME, name), text, { mode: 0o600 });
    const source = await open(url, { environment: { HOME } });
    await source.close();
    expect(source.catalog().tables).toMatchObject([{ name: "t" }]);
  });
}

test("a view that names another machine holds those files to the hosts that they list", () => {
  const isHeld = (url) => "METAMAPS_LISTED_HOSTS_ONLY" in environmentFor(url, { environment: {} });
  expect(["postgres://localhost/shop", "postgres://else.example/shop"].map(isHeld)).toEqual([false, true]);
});
