import { open } from "@metamaps/runtime";
import { describe, expect, test } from "vitest";
import { allEngines, duckDbEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const folder = scratchFolder();
const engines = [...allEngines(folder), duckDbEngine(folder)].filter(({ isAvailable }) => isAvailable);

const REST = `mood varchar(9) default 'it''s ok', api_token varchar(20) default 'opensesame',
  constraint is_positive check (seats > (0))`;
const SCRIPTS = {
  SQLite: `create table visit ( -- Who came
    id integer primary key,
    -- Booked | <b>or not</b>
    "seats" integer default 2, -- per "visit", check (it)
    ${REST})`,
  MariaDB: String.raw`create table visit (id integer primary key,
    seats integer default 2 comment 'Booked | <b>or not</b>\nper "visit", check (it)', ${REST}) comment 'Who came'`,
};
const STANDARD = `create table visit (id integer primary key, seats integer default 2, ${REST});
  comment on table visit is 'Who came';
  comment on column visit.seats is 'Booked | <b>or not</b>\nper "visit", check (it)'`;

describe.each(engines)("$name", (engine) => {
  test("a catalog has comments, defaults and checks, but no secret's default", async () => {
    const { url } = await engine.create(
      `${SCRIPTS[engine.name] ?? STANDARD}; create view seen as select id from visit`,
    );
    const source = await open(url);
    await source.close();
    const [seen, visit] = source.catalog().tables;

    expect([seen.description, visit.description]).toEqual([undefined, "Who came"]);
    expect(visit.fields.map((field) => [field.description, field.default])).toEqual([
      [undefined, undefined],
      ['Booked | <b>or not</b>\nper "visit", check (it)', "2"],
      [undefined, expect.stringMatching(/^'it['\\]'s ok'/)],
      [undefined, undefined],
    ]);
    expect(visit.checks.map(({ expression }) => expression.replace(/[`()]/g, ""))).toEqual(["seats > 0"]);
  });
});
