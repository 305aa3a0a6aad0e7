import type { Table } from "../catalog/catalog.ts";
import { divide, divideAggregate } from "../fetch/divide.ts";
import { describePredicate } from "../steps/describe.ts";
import { ascending, rowOrder } from "../steps/evaluate.ts";
import { ALWAYS, and, fieldsOf, isIn, not, or, related } from "../steps/predicate.ts";
import type { Predicate, Step } from "../steps/step.ts";
import type { FieldType, Value } from "../values/value.ts";
import { expectSame } from "./expect-same.ts";
import { AWKWARD_VALUES, LIBRARY, SEARCHES } from "./fixtures.ts";
import type { Check, Subject } from "./subject.ts";

type Steps = (table: (name: string) => Table) => Step[];

const NOT_DECLARED = "the adapter leaves this to core";

/** For one type of field: its values come back exact, and each test or order that the adapter takes over is right. */
export function typeChecks(type: FieldType): Check[] {
  const values = AWKWARD_VALUES[type] ?? [];
  const field = "content";
  const where =
    (tests: (table: Table) => Predicate[]): Steps =>
    (table) =>
      tests(table("sample")).map((test) => ({ table: table("sample"), fields: ["id"], where: test }));
  const each = (op: "eq" | "lt" | "lte" | "gt" | "gte"): Predicate[] =>
    values.map((value) => ({ op, field, value }));
  const sorts: Steps = (table) =>
    (["asc", "desc"] as const).map((direction) => ({
      table: table("sample"),
      fields: ["id"],
      orderBy: [{ field, direction }, ...ascending(["id"])],
      limit: values.length,
    }));

  const checks = [
    sameRows(`${type}: values`, (table) => [{ table: table("sample"), fields: ["id", field] }], true),
    sameRows(
      `${type}: null`,
      where(() => [{ op: "null", field }, not({ op: "null", field })]),
    ),
  ];
  if (type === "json") return checks;
  const some = (table: Table, step: number): Predicate =>
    isIn(
      table,
      [field],
      values.filter((_, i) => i % step === 0).map((value) => [value]),
    );
  checks.push(
    sameRows(
      `${type}: equal`,
      where(() => each("eq")),
    ),
    sameRows(
      `${type}: one of`,
      where((table) => [some(table, 1), some(table, 2), not(some(table, 3))]),
    ),
    sameRows(`${type}: order`, sorts),
  );
  if (type !== "boolean" && type !== "binary")
    checks.push(
      sameRows(
        `${type}: range`,
        where(() => (["lt", "lte", "gt", "gte"] as const).flatMap(each)),
      ),
    );
  if (type === "text") {
    const likes = ["a_", "%\\%", "_", "A%", "%É%", "%%", "[a]%", "a\\_b", "%\\\\%", "t%s"].flatMap(
      (pattern): Predicate[] => [false, true].map((caseless) => ({ op: "like", field, pattern, caseless })),
    );
    checks.push(
      sameRows(
        "text: search",
        where(() => SEARCHES.map((value) => ({ op: "contains", field, value }))),
      ),
      sameRows(
        "text: like",
        where(() => likes),
      ),
    );
  }
  return checks;
}

const equals = (field: string, value: Value): Predicate => ({ op: "eq", field, value });
const books =
  (tests: (table: (name: string) => Table) => Predicate[]): Steps =>
  (table) =>
    tests(table).map((where) => ({ table: table("book"), fields: ["id"], where }));

export const LIBRARY_STEP_CHECKS: Check[] = [
  sameRows(
    "scan",
    (table) =>
      LIBRARY.tables.map(({ name, fields }) => ({
        table: table(name),
        fields: fields.map((field) => field.name),
      })),
    true,
  ),
  sameRows(
    "and, or, not",
    books(() => {
      const [long, first] = [{ op: "gt", field: "pages", value: 150 } as const, equals("writer", 1)];
      return [
        and([long, first]),
        or([long, first]),
        not(long),
        not(or([long, first])),
        and([not(first), or([long, equals("id", 6)])]),
      ];
    }),
  ),
  sameRows(
    "has a related row",
    books((table) => {
      const by = (where: Predicate): Predicate =>
        related(table("author"), { near: ["writer"], far: ["id"] }, where);
      const shelved = related(
        table("shelving"),
        { near: ["id"], far: ["volume"] },
        related(table("topic"), { near: ["subject"], far: ["code"] }, equals("name", "LAW")),
      );
      return [
        by(ALWAYS),
        by(equals("mentor", 1)),
        not(by(equals("mentor", 1))),
        shelved,
        or([shelved, by(equals("id", 5))]),
      ];
    }),
  ),
  sameRows("keys in batches", (table) => {
    const [loan, many] = [table("loan"), Array.from({ length: 3000 }, (_, i) => [2 * i])];
    return [
      isIn(loan, ["id"], many),
      isIn(
        loan,
        ["item", "printing"],
        [
          [1, 2],
          [2, 1],
        ],
      ),
    ].map((where) => ({ table: loan, fields: ["id"], where }));
  }),
  sameRows("limit", (table) =>
    [1, 1200].map((limit) => ({
      table: table("loan"),
      fields: ["id"],
      orderBy: [{ field: "item", direction: "desc" }, ...ascending(["id"])],
      limit,
    })),
  ),
  sameRows("limit for each group", (table) => [
    {
      table: table("loan"),
      fields: ["id"],
      orderBy: ascending(["id"]),
      limitPer: { fields: ["item"], limit: 4 },
      limit: 10,
    },
  ]),
  sameRows("groups", (table) =>
    [[], ["writer"]].flatMap((by) =>
      [undefined, equals("pages", 1)].map((where) => {
        const measures = (["count", "min", "max", "sum", "mean"] as const).map((op) => ({
          op,
          field: "pages",
          as: `${op}_pages`,
        }));
        return {
          table: table("book"),
          fields: [...by, ...measures.map(({ as }) => as)],
          where,
          aggregate: { by, measures },
        };
      }),
    ),
  ),
  sameRows("count", (table) =>
    [undefined, equals("printing", 2), equals("printing", 9)].map((where) => ({
      table: table("loan"),
      fields: [],
      where,
      count: true,
    })),
  ),
  {
    name: "values stay out of the query's text",
    async run(subject) {
      const { capabilities } = subject.adapter;
      const marker = "marker'\"; --";
      const [step] = divide(
        { table: subject.table("book"), fields: ["id"], where: equals("title", marker) },
        capabilities,
      ).pushed;
      if (!step || !capabilities) return NOT_DECLARED;
      expectSame("compiling twice", capabilities.compile(step), capabilities.compile(step));
      return expectSame(
        "the text holds the value",
        capabilities.compile(step).text.includes("marker"),
        false,
      );
    },
  },
];

/** Runs steps on both adapters. With `isBasic` they are checked even if the adapter takes no part of them. */
function sameRows(name: string, steps: Steps, isBasic = false): Check {
  const answer = (subject: Subject, step: Step): Promise<unknown> =>
    subject.read(async (fetcher) => {
      if (step.count) return fetcher.count(step.table, step.where);
      // A failure shows what each row was tested and sorted by.
      const sorted = (step.orderBy ?? []).map(({ field }) => field);
      const tested = step.aggregate ? [] : fieldsOf(step.where ?? ALWAYS);
      const shown = [...new Set([...step.fields, ...tested, ...sorted])];
      const rows = await fetcher.rows({ ...step, fields: shown });
      return (step.orderBy ? rows : rows.toSorted(rowOrder(step.table, ascending(step.fields)))).map((row) =>
        Object.fromEntries(shown.map((name) => [name, row[name] ?? null])),
      );
    });
  return {
    name,
    async run(subject, reference) {
      const own = steps((table) => subject.table(table));
      const { capabilities } = subject.adapter;
      const isPushed = (step: Step): boolean =>
        step.aggregate
          ? divideAggregate(step, step.aggregate, capabilities).length > 0
          : divide(step, capabilities).pushed.length > 0;
      if (!isBasic && !own.some(isPushed)) return NOT_DECLARED;
      for (const [i, expected] of steps((table) => reference.table(table)).entries()) {
        const what = expected.where
          ? `where ${describePredicate(expected.where)}`
          : `step ${i + 1}, on ${expected.table.name}`;
        expectSame(what, await answer(subject, own[i] ?? expected), await answer(reference, expected));
      }
      return undefined;
    },
  };
}
