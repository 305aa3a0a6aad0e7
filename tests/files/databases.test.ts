import { execFile } from "node:child_process";
import { chmodSync, copyFileSync, mkdtempSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { findProgram, isRoot } from "../servers/programs.js";
import { ROOT, runCommand } from "../support/command.ts";
import { duckDbEngine, sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { IS_THOROUGH } from "../support/thorough.ts";

const folder = scratchFolder();
const pathOf = ({ url }) => url.replace(/^sqlite:/, "");
const holding = (id) => `create table t (id integer primary key); insert into t values (${id});`;

test.for([sqliteEngine(folder), ...(IS_THOROUGH ? [duckDbEngine(folder)] : [])])(
  "a $name file that is moved over a busy one is read from then on",
  async (engine) => {
    const [old, next] = [await engine.create(holding(1)), await engine.create(holding(2))];
    const adapter = (engine.adapter ?? sqlAdapter)({ url: old.url });
    const db = await open(adapter);
    onTestFinished(() => db.close());
    const ids = () => Promise.all([1, 2].map(async () => (await db.run(view().node("t"))).nodes[0].key[0]));
    const busy = await adapter.snapshot({});
    const seenByBusy = async () => {
      for await (const [[id]] of busy.scan({ table: db.catalog().tables[0], fields: ["id"] }, {}))
        return Number(id);
    };
    expect([await ids(), await seenByBusy()]).toEqual([[1, 1], 1]);

    renameSync(pathOf(next), pathOf(old));
    expect([await ids(), await seenByBusy()]).toEqual([[2, 2], 1]);
    await busy.release();
    expect([await ids(), await ids()]).toEqual([
      [2, 2],
      [2, 2],
    ]);
  },
);

test("a SQLite file that rests on its own program's functions is read without the parts that need them", async () => {
  const path = join(folder, "own.sqlite");
  const file = new DatabaseSync(path, { defensive: false });
  file.function("shout", { deterministic: true }, (text) => text.toUpperCase());
  file.exec(`create table t (id integer primary key, name text, loud text as (shout(name)), kept text as (shout(name)) stored, twice as (2 * id));
    insert into t (id, name) values (1, 'a'); create index by_shout on t (shout(name));
    create view about as select * from pragma_table_info('t'); create view calls as select shout(name) as name from t;
    create view ring as select * from ring;
    pragma writable_schema = on;
    insert into sqlite_schema values ('table', 'near', 'near', 0, 'create virtual table near using vec0(v)');`);
  file.close();

  const db = await open(sqlAdapter({ url: path }), { exclude: ["calls"] });
  onTestFinished(() => db.close());
  expect(db.catalog().warnings.map(({ table }) => table)).toEqual(["about", "near", "ring"]);
  const { nodes, warnings } = await db.run(view().node("t"));
  expect(nodes[0].data).toEqual({ id: 1, name: "a", kept: "A", twice: 2 });
  expect(warnings).toEqual([
    { code: "left-out", message: expect.stringMatching(/"t.loud".*unknown function: shout/) },
  ]);
  expect(await runCommand(folder, ["profile", path])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/warning: The view "about" was left out/),
  });
});

// Root may write anywhere, unless it gives that right up.
const asOrdinaryUser = isRoot
  ? ["setpriv", "--bounding-set=-dac_override", process.execPath]
  : [process.execPath];

test.skipIf(isRoot && !findProgram("setpriv"))(
  "a database with a write-ahead log is read in a read-only folder",
  async () => {
    const live = join(folder, "live.sqlite");
    const file = new DatabaseSync(live);
    file.exec(
      `pragma journal_mode = wal; ${holding(1)} pragma wal_checkpoint(truncate); insert into t values (2);`,
    );
    const locked = mkdtempSync(join(folder, "read only?"));
    const copies = { alone: [""], logged: ["", "-wal"], shared: ["", "-wal", "-shm"] };
    for (const [name, endings] of Object.entries(copies))
      for (const ending of endings) copyFileSync(live + ending, join(locked, name + ending));
    file.close();
    const before = readdirSync(locked);
    for (const name of before) chmodSync(join(locked, name), 0o444);
    chmodSync(locked, 0o555);
    onTestFinished(() => chmodSync(locked, 0o755));

    const script = `import { open, view } from "metamaps";
    for (const path of process.argv.slice(1)) console.log((await (await open(path)).run(view().node("t"))).nodes.length);`;
    const [program, ...flags] = asOrdinaryUser;
    const paths = Object.keys(copies).map((name) => join(locked, name));
    const { stdout } = await promisify(execFile)(
      program,
      [...flags, "--input-type=module", "-e", script, ...paths],
      { cwd: ROOT },
    );
    expect([stdout, readdirSync(locked)]).toEqual(["1\n2\n2\n", before]);
  },
);
