// How long the compiler takes to check the same reads of 500 tables, with our types and with Kysely's.
import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exportCatalog } from "@metamaps/core";
import { options } from "../options.js";
import { asMilliseconds, asRatio, report } from "../report.js";
import { scratch } from "../scratch.js";
import { mediansInTurns } from "../timing.js";

const TABLES = 500;
const inRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const upTo = (length) => Array.from({ length }, (_, i) => i);
const parentOf = (i) => `t${Math.floor(i / 4)}`;

const TYPES = { integer: "number", text: "string", timestamp: "Date", boolean: "boolean" };
const fieldsOf = (i) => [
  ...["id", "parent_id"].map((name) => ({ name, type: "integer", nullable: false })),
  ...upTo(10).map((n) => ({ name: `f${i}_${n}`, type: Object.keys(TYPES)[n % 4] })),
];
const catalog = {
  version: 1,
  tables: upTo(TABLES).map((i) => ({ name: `t${i}`, key: ["id"], fields: fieldsOf(i) })),
  relations: upTo(TABLES).map((i) => ({
    ...{ name: `t${i}.parent_id`, origin: "declared" },
    ...{ from: `t${i}`, fromFields: ["parent_id"], to: parentOf(i), toFields: ["id"] },
  })),
  findings: [],
};

const kyselyTable = ({ name, fields }) =>
  `${name}: { ${fields.map((field) => `${field.name}: ${TYPES[field.type]}${field.nullable === false ? "" : " | null"}`).join("; ")} };`;

/** Each read takes two fields under two conditions, in order, with a field of the parent, and uses its rows. */
const CONTENDERS = {
  metamaps: {
    types: exportCatalog(catalog, "typescript"),
    start: 'import { open } from "@metamaps/core";\nconst db = await open<Database>(null as never);',
    read: (i) => `(await db.query({ table: "t${i}", fields: ["id", "f${i}_1"],
      where: { f${i}_0: { _gt: 5 }, f${i}_5: { _like: "a%" } }, orderBy: [{ field: "f${i}_2" }],
      nested: { parent: { table: "${parentOf(i)}", fields: ["parent_id"] } },
    })).map((row) => [row.f${i}_1?.length, row.parent?.parent_id.toFixed()]);`,
  },
  kysely: {
    types: `export interface Database {\n${catalog.tables.map(kyselyTable).join("\n")}\n}`,
    start: 'import { Kysely } from "kysely";\nconst db = new Kysely<Database>(null as never);',
    read: (
      i,
    ) => `(await db.selectFrom("t${i}").leftJoin("${parentOf(i)}", "${parentOf(i)}.id", "t${i}.parent_id")
      .select(["t${i}.id", "f${i}_1", "${parentOf(i)}.parent_id"])
      .where("f${i}_0", ">", 5).where("f${i}_5", "like", "a%").orderBy("f${i}_2")
      .execute()).map((row) => [row.f${i}_1?.length, row.parent_id?.toFixed()]);`,
  },
};

symlinkSync(inRoot("bench/node_modules"), join(scratch, "node_modules"));
writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
const FLAGS = "--noEmit --strict --skipLibCheck --module nodenext --target es2022".split(" ");

const rows = [];
for (const count of [10, 100]) {
  const checks = Object.entries(CONTENDERS).map(([name, { types, start, read }]) => {
    const cwd = join(scratch, `${name}${count}`);
    const reads = upTo(count).map((n) => read(TABLES - 1 - n * 4));
    mkdirSync(cwd);
    writeFileSync(join(cwd, "database.ts"), types);
    writeFileSync(
      join(cwd, "app.ts"),
      ['import type { Database } from "./database.js";', start, ...reads].join("\n"),
    );
    // It throws unless the program compiles.
    return () =>
      execFileSync(process.execPath, [inRoot("node_modules/typescript/bin/tsc"), ...FLAGS, "app.ts"], {
        cwd,
        stdio: "inherit",
      });
  });
  const [ours, theirs] = await mediansInTurns(checks, options.quick ? 1 : 5, 1);
  rows.push({
    queries: count,
    MetaMaps: asMilliseconds(ours),
    Kysely: asMilliseconds(theirs),
    ratio: asRatio(ours / theirs),
  });
}
report("types", rows);
