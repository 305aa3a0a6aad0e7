import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, runCommand } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const scratch = scratchFolder();
const run = (...args) => runCommand(scratch, args);
const { url } = await sqliteEngine(scratchFolder()).create(`
  create table customer (id integer primary key, first_name text, email text, type text);
  create table sale (id integer primary key, customer_id integer);
  insert into customer values (1, 'Quill <&>', 'quill@mail.test', 'trade'), (2, 'Stone', null, null);
  insert into sale values (1, 1), (2, 1), (3, 2)`);

test.concurrent("a path goes by inferred relations, and its map leaves through the door", async () => {
  const { stdout } = await run("path", url, "sale:1", "sale:2", "-o", "chain.gexf");
  expect(stdout).toContain("1. sale 1 has (inferred) customer “Quill <&>”");
  const file = readFileSync(join(scratch, "chain.gexf"), "utf8");
  expect(file).toMatch(/title="data_type".*<node id="customer:1" label="Quill &lt;&amp;&gt;">/s);
  expect(file).not.toContain("mail.test");
});

test.concurrent("rows with no chain, and a row with a table, are told so", async () => {
  expectRefusal(await run("path", url, "sale:1", "sale:3", "-o", "none.svg"), /No chain links the two rows/);
  expectRefusal(await run("path", url, "sale:1", "customer"), /two rows or two tables/, 2);
});

test.concurrent("an extract replaces nothing, and leaves nothing where it fails", async () => {
  writeFileSync(join(scratch, "old.sql"), "mine");
  expectRefusal(await run("extract", url, "-o", "old.sql"), /exists already/);
  expectRefusal(await run("extract", url, "-o", url.replace("sqlite:", "")), /the source itself/, 2);
  expectRefusal(await run("extract", url, "--from", "sale:9", "-o", "none.sqlite"), /no row with the key/);
  expect(readFileSync(join(scratch, "old.sql"), "utf8")).toBe("mine");
  expect(readdirSync(scratch).filter((name) => /^none|^\.metamaps/.test(name))).toEqual([]);
});
