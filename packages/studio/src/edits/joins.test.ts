import { type Catalog, parseView, plan, type View } from "@metamaps/core";
import { CatalogLookup } from "@metamaps/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addHop, addRoutes, referenceHop, routesTo, typeFor } from "./joins.ts";
import { removeType } from "./types.ts";

const TABLES = 7;
const table = fc.nat(TABLES - 1);

function catalogOf(pairs): Catalog {
  return {
    version: 1,
    findings: [],
    tables: Array.from({ length: TABLES }, (_, t) => ({
      name: `t${t}`,
      key: ["id"],
      fields: ["id", ...pairs.map((_pair, i) => `f${i}`)].map((name) => ({ name, type: "integer" })),
    })),
    relations: pairs.map(([from, to], i) => ({
      name: `r${i}`,
      from: `t${from}`,
      fromFields: [`f${i}`],
      to: `t${to}`,
      toFields: ["id"],
      origin: "declared",
    })),
  };
}

function distance(pairs, starts: number[], end: number) {
  const reached = new Set(starts);
  for (let steps = 0; steps < TABLES; steps++) {
    if (reached.has(end)) return steps;
    const next = pairs.filter((pair) => pair.some((t) => reached.has(t))).flat();
    for (const t of next) reached.add(t);
  }
  return undefined;
}

test("any order of drags and removals gives a view that plans, joined by shortest routes", () => {
  const pairs = fc.array(fc.tuple(table, table), { maxLength: 10 });
  const steps = fc.array(fc.tuple(fc.constantFrom("table", "table", "relation", "remove"), table), {
    maxLength: 10,
  });
  const property = fc.property(pairs, steps, (joins, actions) => {
    const catalog = catalogOf(joins);
    const lookup = new CatalogLookup({ shop: catalog });
    let view: View = { version: 1, nodes: [] };
    for (const [action, t] of actions) {
      const [dragged, reference] = [lookup.tables[t]!, lookup.references[t]];
      const known = typeFor(view, lookup, dragged);
      if (action === "remove" && known) view = removeType(view, known.id);
      if (action === "relation" && reference) {
        view = addHop(view, lookup, referenceHop(reference));
        expect(addHop(view, lookup, referenceHop(reference))).toBe(view);
      }
      if (action === "table" && !known) {
        const routes = routesTo(view, lookup, dragged);
        const shortest = distance(
          joins,
          view.nodes.map(({ id }) => Number(id.slice(1))),
          t,
        );
        expect([...new Set(routes.map(({ length }) => length))]).toEqual(shortest ? [shortest] : []);
        view = addRoutes(view, lookup, dragged, routes);
        expect(typeFor(view, lookup, dragged)).toBeDefined();
      }
    }
    if (view.nodes.length > 0)
      expect(plan(parseView(view), { shop: catalog }).edges).toHaveLength(view.edges?.length ?? 0);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
