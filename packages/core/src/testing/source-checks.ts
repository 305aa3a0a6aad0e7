import type { Relation } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import type { Graph } from "../graph/graph.ts";
import { type ViewBuilder, view } from "../view/builder.ts";
import { expectSame } from "./expect-same.ts";
import { LIBRARY } from "./fixtures.ts";
import type { Check } from "./subject.ts";

/** Keys and joins are spelled out, so that a source which declares none can run these too. */
const SHELVES = view()
  .node("author", { key: ["id"], label: "name", fields: ["name"] })
  .node("book", { key: ["id"], label: "title", fields: ["pages"], z: 1 })
  .node("topic", { key: ["code"], label: "name", fields: [] })
  .edge("book", "author", { on: { writer: "id" } })
  .edge("author", "author", { on: { mentor: "id" } })
  .edge("book", "topic", {
    through: { table: "shelving", from: { volume: "id" }, to: { subject: "code" } },
    fields: ["weight"],
  });

const LOANS = SHELVES.node("edition", { key: ["volume", "number"], label: [], fields: [] })
  .node("loan", { key: ["id"], label: [], fields: [] })
  .edge("edition", "book", { on: { volume: "id" } })
  .edge("loan", "edition", { on: { item: "volume", printing: "number" } });

const VIEWS: Record<string, ViewBuilder> = {
  "no filter": SHELVES,
  "filters at both ends": SHELVES.value("topic", "name", "ART").search("author", "name", "OR 3"),
  "a filter on a junction": SHELVES.range({ edge: "book-topic" }, "weight", { min: 2 }),
  "a hidden type": SHELVES.range("book", "pages", { max: 100 }).multitype(["author", "topic"]),
  "a composite key": LOANS.range("loan", "id", { min: 10, max: 15 }),
  "a sample": LOANS.maxNodes(60),
};

export const LIBRARY_SOURCE_CHECKS: Check[] = [
  {
    name: "tables and fields",
    async run(subject) {
      for (const { name, fields } of LIBRARY.tables.filter(({ rows }) => rows.length > 0)) {
        const listed = subject.table(name).fields.map((field) => field.name);
        expectSame(
          `the fields that ${name} lacks`,
          fields.map((field) => field.name).filter((field) => !listed.includes(field)),
          [],
        );
      }
      return undefined;
    },
  },
  {
    name: "keys",
    async run(subject) {
      // A source may give each row an id of its own, as MongoDB does.
      const keyed = LIBRARY.tables.filter(({ name, fields }) =>
        subject.table(name).key?.some((part) => fields.some((field) => field.name === part)),
      );
      for (const { name, key } of keyed) expectSame(`the key of ${name}`, subject.table(name).key, key);
      return keyed.length === 0 ? "the source declares none of the fixture's keys" : undefined;
    },
  },
  {
    name: "relations",
    async run({ catalog }, reference) {
      if (catalog.relations.length === 0) return "the source declares no relations";
      const plain = (name: string): string => name.toLowerCase().replace(/s$/, "");
      const spelled = (relations: Relation[]): string[] =>
        relations
          .map(
            ({ from, fromFields, to, toFields }) => `${plain(from)}(${fromFields}) ${plain(to)}(${toFields})`,
          )
          .sort();
      return expectSame("the relations", spelled(catalog.relations), spelled(reference.catalog.relations));
    },
  },
  {
    name: "cancellation",
    async run(subject) {
      const controller = new AbortController();
      const step = { table: subject.table("loan"), fields: ["id"] };
      const outcome = await subject
        .read(async (fetcher) => {
          for await (const _page of fetcher.pages(step)) controller.abort();
          return fetcher.rows(step);
        }, controller.signal)
        .catch((error: unknown) => error);
      expectSame("the error's code", outcome instanceof MetaMapsError && outcome.code, "cancelled");
      return expectSame(
        "the rows read afterwards",
        await subject.read(async (fetcher) => (await fetcher.rows(step)).length),
        2500,
      );
    },
  },
  ...Object.entries(VIEWS).map(
    ([name, shown]): Check => ({
      name: `view: ${name}`,
      async run(subject, reference) {
        // An edge has a weight only where its source does not say that a pair cannot repeat.
        const rowsOf = ({ nodes, edges, totals }: Graph): unknown => ({
          totals,
          nodes,
          edges: edges.map(({ weight = 1, ...edge }) => ({ ...edge, weight })),
        });
        return expectSame("the graph", rowsOf(await subject.run(shown)), rowsOf(await reference.run(shown)));
      },
    }),
  ),
];
