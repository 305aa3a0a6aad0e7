import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { duckDbEngine, mariaDbEngine, postgresEngine } from "../../support/databases.ts";
import { expectOwnOrder, ranksFrom, ranksQuery, tableOf } from "../../support/own-types.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { IS_THOROUGH } from "../../support/thorough.ts";

const seed = Number(process.env.SEED ?? 1);
const quoted = (values) => values.map((value) => `'${value.replaceAll("'", "''")}'`);
const some = (arbitrary) => fc.sample(arbitrary, { seed, numRuns: 6 });
const UUIDS = [
  "a0eebc99-9c0b-7ef8-bb6d-6bb9bd380a11",
  "0a000000-0000-7000-8000-0000000000ff",
  "f0000000-0000-7000-8000-000000000000",
];
const small = (most) => fc.integer({ min: -most, max: most });
const spans = fc.tuple(small(14), small(70), small(2000));
const INTERVALS = [
  ...["2 days", "10 days", "1 day", "24:00:00", "1 month", "30 days", "-00:00:00.5", "1 year"],
  ...some(spans.map(([months, days, hours]) => `${months} months ${days} days ${hours} hours`)),
];
const INTERVAL_SPELLINGS = { "48 hours": 1, P10D: 2, "1.5 days -12h": 3, "360 days": 8 };
const V6 = ["::1", "2001:db8::a", "2001:db8::9", "1:2:3:4:5:6:7:0", "::ffff:10.0.0.9", ...some(fc.ipV6())];

/** Each case is a type, some values, and other spellings of those values with the row that each should find. */
function describeTypes(engine, prelude, cases, more = () => undefined) {
  if (!IS_THOROUGH && engine.name !== "PostgreSQL") return;
  describe.skipIf(!engine.isAvailable)(engine.name, () => {
    const context = {};
    beforeAll(async () => {
      const tables = cases.map(([type, values], i) => tableOf(`t${i}`, type, quoted(values)));
      const { url, run } = await engine.create(prelude + tables.join(""));
      context.ranks = [];
      for (const i of cases.keys()) context.ranks.push(ranksFrom(await run(ranksQuery(`t${i}`))));
      context.adapter = (engine.adapter ?? sqlAdapter)({ url });
    });
    afterAll(() => context.adapter.close());

    const all = cases.map(([type, , spellings], i) => ({ type, spellings, i }));
    test.for(all.filter(({ type }) => IS_THOROUGH || ["inet", "interval", "mood", "uuid"].includes(type)))(
      "$type sorts and compares as the engine says",
      ({ type, spellings, i }) =>
        expectOwnOrder(context.adapter, `t${i}`, {
          ranks: context.ranks[i],
          spellings,
          hasRange: !type.endsWith("]"),
        }),
    );
    more(context);
  });
}

describeTypes(
  postgresEngine(),
  `create extension citext; create type mood as enum ('sad', 'glad', 'it''s'); alter type mood add value 'calm' before 'glad';
  commit; create domain temper as mood;
  create table host (ip inet primary key, net cidr, uid uuid unique, spot point, moods mood[], feeling mood);
  insert into host values ('10.0.0.9', '10.0.0.9/32', '${UUIDS[0]}', '(1,2)', '{sad}', 'sad'), ('10.0.0.10', null, null, null, null, 'glad');
  create table visit (id int primary key, ip inet references host); insert into visit values (1, '10.0.0.9'), (2, '10.0.0.10');`,
  [
    [
      "inet",
      ["10.0.0.9", "10.0.0.10", "9.1.1.1", "10.0.0.9/8", "10.0.0.0/24", "10.0.0.0/8", ...V6],
      { "10.0.0.9/32": 1, "2001:DB8:0::A": 8 },
    ],
    ["cidr", ["10.0.0.9/32", "10.0.0.0/24", "9.0.0.0/8", "10.0.0.0/8", "::/0"], { "10.0.0.9": 1 }],
    ["macaddr", ["08:00:2b:01:02:03", "08:00:2b:01:02:0a", "00:00:00:00:00:ff"], { "0800.2B01.020A": 2 }],
    ["interval", INTERVALS, INTERVAL_SPELLINGS],
    ["mood", ["glad", "sad", "calm", "it's", "sad"]],
    ["temper", ["glad", "sad", "calm"]],
    ["uuid", UUIDS, { [UUIDS[0].toUpperCase()]: 1, [`{${UUIDS[1].replaceAll("-", "")}}`]: 2 }],
    ["citext", ["b", "B", "a", "Z", "É", "é"], { A: 3, z: 4 }],
    ["money", ["10", "9.5", "-1000"]],
    ["oid", ["10", "9", "4000000000"]],
    [
      "int4range",
      ["[10,20)", "[9,30)", "[9,)", "(,5)", "empty", "[9,10)"],
      { "[10,19]": 1, "(8,9]": 6, "[3,3)": 5 },
    ],
    ["numrange", ["[1.5,2)", "(1.5,2)", "[1.5,2]", "[10,11)", "[1.50,2.0)"]],
    [
      "daterange",
      ["[2021-03-01,2021-03-05)", "[2020-01-01,infinity)", "[2020-01-01,)"],
      { "[2021-03-01,2021-03-04]": 1 },
    ],
    [
      "tstzrange",
      ["[2021-03-01 10:00+02,)", "[2021-03-01 08:00:00.5Z,)", "(,2021-03-01 00:00Z]"],
      { "[2021-03-01T09:00:00+01:00,)": 1 },
    ],
    ["bigint[]", ["{10}", "{9}", "{9,1}", "{}", "{9,null}", "{9007199254740993}", "{-2}"]],
    ["text[]", ["{10}", "{9}", "{a,b}", '{"a b"}']],
  ],
  (context) => {
    test("an address is spelled as the server prints it, as a key too", async () => {
      const db = await open(context.adapter);
      const linked = view().node("visit").node("host").edge("visit", "host");
      const { nodes, edges } = await db.run(linked.value("visit", "id", 1));
      expect(nodes.find(({ type }) => type === "host").data).toMatchObject({
        ip: "10.0.0.9",
        net: "10.0.0.9/32",
      });
      expect(edges).toHaveLength(1);
      expect((await db.rowView({ table: "host", key: "10.0.0.9/32" }, { profile: false })).title).toBe(
        "host 10.0.0.9",
      );
    });

    test("a type with no order that we know says so, and a bound must be of the type", async () => {
      const db = await open(context.adapter);
      for (const field of ["spot", "moods"]) {
        const sorted = view().node("host", { orderBy: [{ field }] });
        await expect(db.run(sorted)).rejects.toThrow(/cannot be sorted/);
      }
      const hosts = view().node("host");
      await expect(db.run(hosts.range("host", "spot", { min: "(0,0)" }))).rejects.toThrow(
        /point values, which cannot be sorted/,
      );
      const greatest = view().node("host", { groupBy: ["ip"], measures: [{ op: "max", field: "spot" }] });
      await expect(db.run(greatest)).rejects.toThrow(/cannot be sorted/);
      const { warnings } = await db.run(view().node("host", { z: { field: "spot" } }));
      expect(warnings.map(({ code }) => code)).toContain("unordered-layers");
      await expect(db.run(hosts.range("host", "feeling", { min: "cross" }))).rejects.toMatchObject({
        code: "invalid-value",
        hint: expect.stringContaining('"sad", "calm", "glad"'),
      });
      expect((await db.run(hosts.value("host", "ip", "nonsense"))).nodes).toEqual([]);
    });

    test("the profile's least and greatest are the type's", async () => {
      const { tables } = await (await open(context.adapter, { tables: ["t1", "t4", "t9"] })).profile();
      expect(tables.map(({ fields: [, , { min, max }] }) => [min, max])).toEqual([
        ["9.0.0.0/8", "::/0"],
        ["sad", "it's"],
        ["9", "4000000000"],
      ]);
    });
  },
);

describeTypes(mariaDbEngine(), "", [
  ["enum('sad', 'glad', 'it''s', '10', 'a,b')", ["glad", "sad", "it's", "10", "a,b"]],
  ["set('write', 'read', 'admin')", ["read", "write", "admin", "write,read", ""], { "read,write": 4 }],
  [
    "time(3)",
    ["100:00:00", "25:00:00.5", "-05:00:00", "-100:00:00", "09:30:00", "838:59:59"],
    { "09:30": 5 },
  ],
  // MySQL has none of these.
  ...(process.env.METAMAPS_TEST_MYSQLD
    ? []
    : [
        ["uuid", UUIDS, { [UUIDS[0].toUpperCase()]: 1 }],
        ["inet6", V6, { "2001:DB8:0::A": 2, "10.0.0.9": 5 }],
        ["inet4", ["10.0.0.9", "10.0.0.10", "9.1.1.1"]],
      ]),
]);

describeTypes(duckDbEngine(scratchFolder()), "", [
  ["enum('sad', 'glad', 'it''s')", ["glad", "sad", "it's"]],
  ["interval", INTERVALS, INTERVAL_SPELLINGS],
  ["uuid", UUIDS, { [UUIDS[0].toUpperCase()]: 1 }],
  ["bignum", ["10", "9", "-3", "1".repeat(50)]],
  ["integer[]", ["[10]", "[9]", "[9, 1]", "[]"]],
]);
