import { readFileSync } from "node:fs";
import { join } from "node:path";
import { open, view, writeExtract } from "metamaps";
import { describe, expect, test } from "vitest";
import { closureOf, cyclicSchema, cyclicScripts } from "../support/cyclic-schema.ts";
import { allEngines } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { sqlRows } from "../support/sql-rows.ts";

const { SEED = 1, SCHEMAS = 4 } = process.env;
const scratch = scratchFolder();
let files = 0;

async function extracted(database, ending, options) {
  const [source, path] = [await open(database.url), join(scratch, `extract-${files++}${ending}`)];
  const report = await writeExtract(source, path, { profile: false, ...options }).finally(() =>
    source.close(),
  );
  return { ...report, url: `sqlite:${path}`, run: undefined, text: readFileSync(path, "utf8") };
}

/** Each engine's awkward types, as a column and a value. */
const AWKWARD = {
  SQLite: {
    "twice int generated always as (id * 2)": undefined,
    "at datetime": "'2021-03-01 09:30:00'",
    "epoch datetime": "1614591000",
    "doc json": `'{ "n": 1.50, "m": 12345678901234567890 }'`,
    "big integer": "9007199254740993",
    "raw blob": "x'00ff'",
    "far real": "9e999",
    "prose text": "'it''s \\ ☃' || char(13, 10, 0) || ';'",
  },
  PostgreSQL: {
    "twice int generated always as (id * 2) stored": undefined,
    "serial_no int generated always as identity": undefined,
    "at timestamptz": "'2021-03-01 09:30:00.123456+02'",
    "doc jsonb": `'{"m": 12345678901234567890}'`,
    "nothing_much jsonb": "'null'",
    "tags text[]": `'{"a,b","c\\"",NULL}'`,
    "big numeric": "12345678901234567890.000000000001",
    "price money": "12.34",
    "raw bytea": "'\\x00ff'",
    "far float8": "'NaN'",
    "span interval": "'1 mon 2 hours'",
    "prose text": "E'it''s \\\\ ☃\\r\\n;'",
  },
  MariaDB: {
    "twice int as (id * 2) virtual": undefined,
    "at timestamp(6) null": "'2021-03-01 09:30:00.123456'",
    "doc json": `'{"m":12345678901234567890}'`,
    "big bigint unsigned": "18446744073709551615",
    "bits bit(8)": "b'101'",
    "raw blob": "x'00ff'",
    "place point": "point(1, 2)",
    "mood set('a','b')": "'a,b'",
    "prose text": "'it''s \\\\ ☃\\r\\n\\0;'",
  },
};

describe.each(allEngines(scratch))("on $name", (engine) => {
  const check = test.runIf(engine.isAvailable);

  check("extracts of random cyclic schemas load with their keys enforced", { timeout: 600_000 }, async () => {
    const schemas = Array.from({ length: Number(SCHEMAS) }, (_, i) => cyclicSchema(Number(SEED) + i));
    const { schema, rows } = cyclicScripts(engine, schemas.flat());
    const [database, empty] = [await engine.create(schema + rows), await engine.create(schema)];
    const source = await open(database.url);
    for (const [i, tables] of schemas.entries()) {
      const { name } = tables[i % tables.length];
      let script = "";
      const chosen = view().node(name).value(name, "id", 3);
      await source.extract({
        view: chosen,
        profile: false,
        format: "sql",
        write: (text) => (script += text),
      });
      if (engine.name !== "MariaDB" || (Number(SEED) + i) % 2 === 1)
        expect(script).not.toMatch(/foreign_key\w* = (0|off)|replica/);
      await empty.run(script);
      for (const table of closureOf(tables, name, 3))
        expect(await sqlRows(empty, `select * from ${table.name}`)).toEqual(
          table.rows.map((row) => row.map(String).join("|")).sort(),
        );
    }
    await source.close();
  });

  check("every value arrives as it was", async () => {
    const columns = Object.entries(AWKWARD[engine.name]);
    const given = columns.filter(([, value]) => value !== undefined);
    const schema = `create table odd (id int primary key, ${columns.map(([column]) => column)});`;
    const names = given.map(([column]) => column.split(" ")[0]);
    const database = await engine.create(
      `${schema} insert into odd (id, ${names}) values (1, ${given.map(([, value]) => value)}); insert into odd (id) values (2)`,
    );
    const copy = await engine.create(schema);
    await copy.run((await extracted(database, ".sql", {})).text);
    const everything = engine.name === "PostgreSQL" ? "select odd::text from odd" : "select * from odd";
    expect(await sqlRows(copy, everything)).toEqual(await sqlRows(database, everything));
    const file = await extracted(database, ".sqlite", {});
    const [big] = await sqlRows(file, "select big, twice, hex(raw) from odd where id = 1");
    expect(big).toBe(
      `${AWKWARD[engine.name][columns.find(([column]) => column.startsWith("big"))[0]]}|2|00FF`,
    );
  });

  check("masked values keep their type, and still join", async () => {
    const schema = `
      create table person (email varchar(40) primary key, last_name varchar(9), ssn char(3) unique, born date, salary int);
      create table parcel (id int primary key, sent_to varchar(40), weight int, remark varchar(60),
        foreign key (sent_to) references person (email));`;
    const database = await engine.create(`${schema}
      insert into person values ('quill@mail.test', 'Quillwood', 'x71', '1984-05-06', 51234),
        ('stone@mail.test', 'Stonegate', 'x72', null, 61234);
      insert into parcel values (1, 'stone@mail.test', 5, 'Leave with Quillwood'), (2, 'quill@mail.test', 7, 'Fragile')`);
    const { text } = await extracted(database, ".sql", { redact: true });
    expect(text).not.toMatch(/quill|stone|x7|1984|1234/i);
    const copy = await engine.create(schema);
    await copy.run(text);
    const joined =
      "select weight, remark, case when born is null then 0 else 1 end from parcel join person on email = sent_to";
    expect(await sqlRows(copy, joined)).toEqual(["5|Leave with •••|0", "7|Fragile|1"]);
  });
});
