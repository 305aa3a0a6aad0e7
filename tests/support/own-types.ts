import { open, view } from "@metamaps/core";
import { expect } from "vitest";

/**
 * Checks a table `t (id, v)` against the engine's own word. `ranks` is its `dense_rank() over (order by v)` for each
 * id, and `spellings` maps other ways to write a value to the id of a row that holds it. Everything is asked twice:
 * of the adapter as it is, and of the adapter with no capabilities, so that core does the work.
 */
export async function expectOwnOrder(adapter, table, { ranks, spellings = {}, hasRange = true }) {
  const { capabilities: _none, ...scanning } = adapter;
  const ids = Object.keys(ranks).map(Number);
  const sorted = (sign) => ids.toSorted((a, b) => sign * (ranks[a] - ranks[b]) || a - b);
  const having = (test) => ids.filter((id) => test(ranks[id]));

  for (const db of [await open(adapter, { tables: [table] }), await open(scanning, { tables: [table] })]) {
    const rows = (options) => view().node("t", { table, key: ["id"], fields: ["v"], ...options });
    const run = async (asked) => (await db.run(asked, { profile: false })).nodes;
    const found = async (asked) => (await run(asked)).map(({ key }) => key[0]).sort((a, b) => a - b);
    const layered = (await run(rows({ z: { field: "v" } }))).filter(({ data }) => data.v !== null);
    const values = new Map(layered.map(({ key, data }) => [key[0], data.v]));
    expect(Object.fromEntries(layered.map(({ key, z }) => [key[0], z + 1]))).toEqual(ranks);

    const half = ids.length >> 1;
    for (const [direction, sign] of Object.entries({ asc: 1, desc: -1 })) {
      const orderBy = [{ field: "v", direction }];
      const firsts = sorted(sign).slice(0, half);
      expect(await found(rows({ orderBy, limit: half })), direction).toEqual(firsts.sort((a, b) => a - b));
      const [group] = await run(view().node("t", { table, groupBy: ["v"], orderBy, limit: 1 }));
      expect(having((rank) => rank === ranks[sorted(sign)[0]]).map((id) => values.get(id))).toContainEqual(
        group.key[0],
      );
    }

    const measures = ["min", "max"].map((op) => ({ op, field: "v", as: op }));
    const [{ data }] = await run(view().node("t", { table, groupBy: ["one"], measures }));
    for (const [op, sign] of Object.entries({ min: 1, max: -1 }))
      expect(having((rank) => rank === ranks[sorted(sign)[0]]).map((id) => values.get(id))).toContainEqual(
        data[op],
      );

    if (!hasRange) continue;
    const asked = [...ids.slice(-2).map((id) => [values.get(id), id]), ...Object.entries(spellings)];
    for (const [value, id] of asked) {
      const equal = having((rank) => rank === ranks[id]);
      expect(await found(rows().value("t", "v", value)), value).toEqual(equal);
      expect(await found(rows().multivalue("t", "v", [value, value])), value).toEqual(equal);
      expect(await found(rows().range("t", "v", { min: value })), value).toEqual(
        having((rank) => rank >= ranks[id]),
      );
    }
    expect(await found(rows().multivalue("t", "v", []))).toEqual([]);
  }
}

/** The script for such a table, with a null in its last row. */
export function tableOf(name, type, literals) {
  const rows = [...literals, "null"].map((literal, i) => `(${i + 1}, 1, ${literal})`);
  return `create table ${name} (id int, one int, v ${type});\ninsert into ${name} values ${rows.join(", ")};\n`;
}

export const ranksQuery = (table) =>
  `select id, dense_rank() over (order by v) as place from ${table} where v is not null`;

export function ranksFrom(rows) {
  return Object.fromEntries(rows.map((row) => Object.values(row).map(Number)));
}
