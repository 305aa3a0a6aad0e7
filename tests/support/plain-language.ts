// Conditions, links and measures (docs/conditions.md), read as plainly as possible. It shares no code with the product.
// Null stands for SQL's unknown. Every join must be spelled out.

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const codePoints = (text) =>
  [...text].map((character) => character.codePointAt(0).toString(16).padStart(6, "0")).join("");
const moment = (text) => (text.length === 10 ? `${text}T00:00:00` : text.replace("Z", ""));

export const same = (a, b) => a !== null && b !== null && String(a) === String(b);
export const tableNamed = (fixture, name) => fixture.tables.find((table) => table.name === name);
export const typeOf = (table, name) => table.fields.find((field) => field.name === name)?.type;
export const matches = (on, a, b) => Object.entries(on).every(([near, far]) => same(a[near], b[far]));

export function compare(type, a, b) {
  if (type === "text") return sign(codePoints(a), codePoints(b));
  if (type === "integer" && [a, b].every((n) => !String(n).includes("."))) return sign(BigInt(a), BigInt(b));
  return /^(date|time)/.test(type) ? sign(moment(a), moment(b)) : sign(Number(a), Number(b));
}

/** Sorts by `[{ field, direction, nulls }]`. `typeIn` gives a field's type. */
export function inOrder(rows, orderBy, typeIn) {
  const by = (a, b, { field, direction, nulls }) =>
    a[field] === null || b[field] === null
      ? (Number(a[field] === null) - Number(b[field] === null)) * (nulls === "first" ? -1 : 1)
      : compare(typeIn(field), a[field], b[field]) * (direction === "desc" ? -1 : 1);
  return rows.toSorted((a, b) => orderBy.map((order) => by(a, b, order)).find(Boolean) ?? 0);
}

/** What is left of rows in order after `distinctOn`, `offset` and `limit`. */
export function cut(rows, { distinctOn, offset = 0, limit = rows.length }) {
  const valuesOf = (row) => JSON.stringify(distinctOn.map((field) => row[field]));
  const isFirst = (row) => !distinctOn || rows.find((other) => valuesOf(other) === valuesOf(row)) === row;
  return rows.filter(isFirst).slice(offset, offset + limit);
}

const every = (answers) => (answers.includes(false) ? false : answers.includes(null) ? null : true);
const negate = (answer) => (answer === null ? null : !answer);
const NEGATED = { _neq: "_eq", _nin: "_in", _nlike: "_like", _nilike: "_ilike" };

function compares(type, value, op, operand) {
  if (op === "_is_null") return (value === null) === operand;
  if (op in NEGATED) return negate(compares(type, value, NEGATED[op], operand));
  if (op === "_in") return negate(every(operand.map((item) => compares(type, value, "_neq", item))));
  if (value === null) return null;
  if (op.endsWith("like")) {
    const fold = (text) => (op === "_ilike" ? text.toLowerCase() : text);
    const piece = (part) =>
      ({ "%": ".*", _: "." })[part] ?? `\\u{${[...part].at(-1).codePointAt(0).toString(16)}}`;
    return new RegExp(`^${fold(operand).replace(/\\.|./gsu, piece)}$`, "su").test(fold(value));
  }
  const order = compare(type, value, operand);
  return { _eq: order === 0, _gt: order > 0, _gte: order >= 0, _lt: order < 0, _lte: order <= 0 }[op];
}

/** `typeIn` gives the type of a field of the row. */
export function holds(fixture, condition = {}, row, typeIn) {
  const inner = (part) => holds(fixture, part, row, typeIn);
  const passes = (type, value, tests) =>
    every(Object.entries(tests).map(([op, operand]) => compares(type, value, op, operand)));
  return every(
    Object.entries(condition).map(([key, given]) => {
      if (key === "_and") return every(given.map(inner));
      if (key === "_or") return negate(every(given.map((part) => negate(inner(part)))));
      if (key === "_not") return negate(inner(given));
      if (key !== "_related") return passes(typeIn(key), row[key], given);
      const rows = relatedRows(fixture, given, row);
      if (!given.measure) return rows.length > 0;
      const table = tableNamed(fixture, given.table);
      return passes(measureType(table, given.measure), measureOf(table, given.measure, rows), given.is);
    }),
  );
}

export function passing(fixture, { table: name, where }) {
  const table = tableNamed(fixture, name);
  return table.rows.filter((row) => holds(fixture, where, row, (field) => typeOf(table, field)));
}

/** Every walk from a row to one of `ends`, as the rows that it passes, by their tables' names, and its end. */
export function walksFrom(fixture, linking, row, ends) {
  const steps = [...(linking.path ?? []).map((step) => [step, passing(fixture, step)]), [linking, ends]];
  let walks = [{ end: row, passes: {} }];
  for (const [i, [{ on, through, table }, rows]] of steps.entries()) {
    const stepTo = (walk, next, passed) => ({
      end: next,
      passes: { ...walk.passes, ...passed, ...(i < steps.length - 1 && { [table]: next }) },
    });
    walks = walks.flatMap((walk) =>
      through
        ? passing(fixture, through)
            .filter((middle) => matches(through.from, middle, walk.end))
            .flatMap((middle) =>
              rows
                .filter((next) => matches(through.to, middle, next))
                .map((next) => stepTo(walk, next, { [through.table]: middle })),
            )
        : rows.filter((next) => matches(on, walk.end, next)).map((next) => stepTo(walk, next)),
    );
  }
  return walks;
}

export function relatedRows(fixture, related, row) {
  return [...new Set(walksFrom(fixture, related, row, passing(fixture, related)).map(({ end }) => end))];
}

export const SPREADS = ["stddev", "stddev_pop", "variance", "variance_pop"];

export function measureType(table, { op, field }) {
  if (["count", "distinct", "combinations"].includes(op)) return "integer";
  return op === "mean" || SPREADS.includes(op) ? "float" : typeOf(table, field);
}

function spreadOf(op, values) {
  const cents = values.map((value) => Math.round(value * 100));
  const pairs = cents.flatMap((a) => cents.map((b) => (a - b) ** 2)).reduce((a, b) => a + b);
  const n = values.length;
  const variance = pairs / (2e4 * n * (op.endsWith("pop") ? n : n - 1));
  if (Number.isNaN(variance)) return null;
  return Number((op.startsWith("stddev") ? Math.sqrt(variance) : variance).toPrecision(12));
}

/** Sums, means and spreads are for decimals of two places. */
export function measureOf(table, { op, field, fields }, rows) {
  if (fields) return new Set(rows.map((row) => JSON.stringify(fields.map((name) => row[name])))).size;
  if (field === undefined) return rows.length;
  const values = rows.map((row) => row[field]).filter((value) => value !== null);
  if (op === "count") return values.length;
  if (op === "distinct") return new Set(values).size;
  if (values.length === 0) return null;
  if (op === "min" || op === "max")
    return values.toSorted((a, b) => compare(typeOf(table, field), a, b)).at(op === "min" ? 0 : -1);
  if (SPREADS.includes(op)) return spreadOf(op, values);
  const sum = values.reduce((cents, value) => cents + Math.round(value * 100), 0) / 100;
  return op === "sum" ? sum : Number((sum / values.length).toPrecision(14));
}

/** What `query` returns. `rows` are those that it may choose from. */
export function expectedRows(fixture, query, rows = passing(fixture, query)) {
  const table = tableNamed(fixture, query.table);
  const { measures = [], orderBy = [], nested = {} } = query;
  const typeIn = (field) => {
    const measure = measures.find(({ as }) => as === field);
    return measure ? measureType(tableNamed(fixture, measure.table), measure) : typeOf(table, field);
  };
  const figuresOf = (row) =>
    measures.map((one) => [
      one.as,
      measureOf(tableNamed(fixture, one.table), one, relatedRows(fixture, one, row)),
    ]);
  const measured = rows
    .map((row) => ({ ...row, ...Object.fromEntries(figuresOf(row)) }))
    .filter((row) => holds(fixture, query.having, row, typeIn));
  const ties = (table.key ?? table.fields.map(({ name }) => name)).map((field) => ({ field }));
  const chosen = cut(inOrder(measured, [...orderBy, ...ties], typeIn), query);
  if (query.summary)
    return [Object.fromEntries(query.summary.map((one) => [one.as, measureOf(table, one, chosen)]))];
  return chosen.map((row) =>
    Object.fromEntries([
      ...[...query.fields, ...measures.map(({ as }) => as)].map((field) => [field, row[field]]),
      ...Object.entries(nested).map(([name, inner]) => {
        const found = expectedRows(fixture, inner, relatedRows(fixture, inner, row));
        return [name, inner.one ? (found[0] ?? null) : found];
      }),
    ]),
  );
}
