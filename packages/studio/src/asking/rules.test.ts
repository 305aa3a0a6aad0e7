import { open } from "@metamaps/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { conditionOf, groupOf, isWhole } from "./rules.ts";

const fields = ["id", "n", "text"].map((name): any => ({ name, type: name === "text" ? "text" : "integer" }));
const rows = Array.from({ length: 24 }, (_, id) => ({
  id,
  n: id % 5 ? id % 4 : null,
  text: ["a%b", "a_b", "axb"][id % 3]!,
}));

test("any condition selects the same rows after the builder has read and written it", async () => {
  const connection = await open({
    introspect: () => ({ tables: [{ name: "t", key: ["id"], fields }] }),
    async *scan() {
      yield rows;
    },
  });
  const number = fc.nat(3);
  const { condition } = fc.letrec<any>((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.record({
        n: fc.dictionary(fc.constantFrom("_eq", "_neq", "_gt", "_lte"), number, {
          minKeys: 1,
          noNullPrototype: true,
        }),
      }),
      fc.constantFrom(
        {},
        { n: { _is_null: true } },
        { n: { _nin: [1, 2] } },
        ...["%\\%%", "%_b", "%a\\_%"].map((_ilike) => ({ text: { _ilike } })),
      ),
      fc.record({ _or: fc.array(tie("condition"), { maxLength: 3 }) }),
      fc.record(
        { _and: fc.array(tie("condition"), { maxLength: 2 }), _not: tie("condition") },
        { requiredKeys: [] },
      ),
      fc.tuple(tie("condition"), fc.constantFrom(undefined, "_gte", "_lte", "_eq")).map(([where, op]) => ({
        _related: {
          table: "t",
          on: { id: "n" },
          where,
          ...(op && { measure: { op: "count" }, is: { [op]: 2 } }),
        },
      })),
    ),
  }));
  const ids = (where) => connection.query({ table: "t", fields: ["id"], where });
  const property = fc.asyncProperty(condition!, async (given) => {
    const where = JSON.parse(JSON.stringify(given));
    expect(isWhole(groupOf(where))).toBe(true);
    expect(await ids(conditionOf(groupOf(where)))).toEqual(await ids(where));
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});
