// Seeded random conditions, measures, paths and queries over a random fixture, with every join spelled out.
import { measureType, SPREADS, tableNamed } from "./plain-language.ts";
import { DOMAINS, declaredWays, dice } from "./random-world.ts";

const PATTERNS = ["%a%", "a%", "_", "%É%", "A_", "%\\%", "%\\_", "%'%", "%", "1_"];
const isRough = ({ op }) => op === "mean" || SPREADS.includes(op);
const flipped = (on) => Object.fromEntries(Object.entries(on).map(([near, far]) => [far, near]));
const backward = ({ on, through }) =>
  on ? { on: flipped(on) } : { through: { ...through, from: through.to, to: through.from } };

export function asker(fixture, seed, { domains = DOMAINS } = {}) {
  const luck = dice(seed * 7 + 3);
  const { between, chance, pick, some } = luck;
  const ways = declaredWays(fixture);
  const tableOf = (name) => tableNamed(fixture, name);

  function comparisons(type, value) {
    const orders = type === "boolean" ? [] : ["_gt", "_gte", "_lt", "_lte"];
    const patterns = type === "text" ? ["_like", "_nlike", "_ilike", "_nilike"] : [];
    const operandOf = (op) => {
      if (op === "_is_null") return chance(0.5);
      if (op.endsWith("like")) return pick(PATTERNS);
      return op.endsWith("in") ? Array.from({ length: between(0, 4) }, value) : value();
    };
    const ops = some(["_eq", "_neq", "_in", "_nin", "_is_null", ...orders, ...patterns], chance(0.8) ? 1 : 2);
    return Object.fromEntries(ops.map((op) => [op, operandOf(op)]));
  }

  function figure(name) {
    const { name: field, type } = pick(tableOf(name).fields);
    const ops = [
      "count",
      "distinct",
      ...(type === "boolean" ? [] : ["min", "max"]),
      ...(type === "decimal" ? ["sum", "sum", "mean", pick(SPREADS), pick(SPREADS)] : []),
    ];
    if (chance(0.1))
      return { op: "combinations", fields: some(tableOf(name).fields, 2).map((one) => one.name) };
    return chance(0.3) ? { op: "count" } : { op: pick(ops), field };
  }

  /** Means differ in their last digit from one engine to the next, so they are compared with nothing near. */
  const testOfFigure = (name, measure) => {
    const type = measureType(tableOf(name), measure);
    const isCount = ["count", "distinct", "combinations"].includes(measure.op);
    return comparisons(type, () =>
      isCount ? between(0, 3) : isRough(measure) ? pick([-0.123, 1.777]) : pick(domains[type]),
    );
  };

  /** Some steps from a table, as a link and the table that it ends at. */
  function linkFrom(name, length, depth) {
    const path = [];
    for (let at = name; path.length < length; at = path.at(-1).table) {
      const way = pick(ways.filter(({ from }) => from === at));
      if (!way) return undefined;
      const through = way.join.through &&
        chance(0.3) && { through: { ...way.join.through, where: condition("pairing", 0) } };
      path.push({
        table: way.to,
        ...way.join,
        ...through,
        ...(chance(0.4) && { where: condition(way.to, depth) }),
      });
    }
    return { ...path.pop(), ...(path.length > 0 && { path }) };
  }
  const related = (name, depth) => linkFrom(name, pick([1, 1, 1, 2, 3]), depth);

  function condition(name, depth = 2) {
    const kind =
      depth === 0
        ? "field"
        : pick(["field", "field", "_and", "_or", "_or", "_not", "_not", "_related", "_related", "measure"]);
    if (kind === "_and" || kind === "_or")
      return { [kind]: Array.from({ length: pick([0, 2, 2, 2, 3]) }, () => condition(name, depth - 1)) };
    if (kind === "_not") return { _not: condition(name, depth - 1) };
    const far = kind === "field" ? undefined : related(name, depth - 1);
    if (far) {
      const measure = kind === "measure" && figure(far.table);
      return { _related: { ...far, ...(measure && { measure, is: testOfFigure(far.table, measure) }) } };
    }
    const { fields, rows } = tableOf(name);
    const { name: field, type } = pick(fields);
    return {
      [field]: comparisons(
        type,
        () => (chance(0.8) ? pick(rows)?.[field] : undefined) ?? pick(domains[type]),
      ),
    };
  }

  /** Measures of related rows, with a `having` and an order that use them. */
  function measured(name) {
    const measures = Array.from({ length: between(1, 2) }, () => related(name, 1))
      .filter(Boolean)
      .map((far, i) => ({ ...far, ...figure(far.table), as: `m${i}` }));
    const [first] = measures;
    if (!first) return {};
    const test = { [first.as]: testOfFigure(first.table, first) };
    return {
      measures,
      ...(chance(0.4) && { having: chance(0.7) ? test : { _not: test } }),
      ...(chance(0.5) &&
        !isRough(first) && { orderBy: [{ field: first.as, direction: pick(["asc", "desc"]) }] }),
    };
  }

  const cutOf = (name) => ({
    ...(chance(0.7) && { limit: between(1, 3) }),
    ...(chance(0.3) && { offset: between(1, 2) }),
    ...(chance(0.2) && { distinctOn: [pick(tableOf(name).fields).name] }),
  });
  const orderOf = (name) =>
    some(tableOf(name).fields, between(0, 2)).map(({ name: field }) => ({
      field,
      direction: pick(["asc", "desc"]),
      nulls: pick(["first", "last"]),
    }));

  return { ...luck, tableOf, comparisons, condition, figure, linkFrom, related, measured, cutOf, orderOf };
}

/** The same view with conditions, measures, weighted edges, sequences, values, limits per row and one-way edges. */
export function withRandomQuestions(view, fixture, seed, options) {
  const ask = asker(fixture, seed, options);
  const { between, chance, pick, some, tableOf } = ask;
  const nodes = view.nodes.map((node) => ({
    ...node,
    ...(chance(0.35) && { where: ask.condition(node.table) }),
    ...(!node.groupBy && chance(0.3) && ask.measured(node.table)),
    ...(node.groupBy &&
      chance(0.4) && { having: { count: ask.comparisons("integer", () => between(1, 3)) } }),
    ...(!node.groupBy && chance(0.04) && { onlyIncluded: true }),
  }));
  const edges = [...view.edges];
  const add = (node) => nodes[nodes.push({ id: `n${nodes.length}`, ...node }) - 1];
  const connect = (from, to, join, between) => {
    const table = pick(between.filter((name) => between.indexOf(name) === between.lastIndexOf(name)));
    const { op, field } = table ? ask.figure(table) : {};
    const measures = op &&
      ["count", "sum", "mean", "min", "max"].includes(op) &&
      chance(0.6) && { measures: [{ op, ...(field && { field }), table, as: "e" }] };
    const isHeavy = between.length > 1 && chance(0.3) && { minWeight: 2 };
    edges.splice(pick([0, edges.length]), 0, {
      id: `e${edges.length}`,
      from: from.id,
      to: to.id,
      ...join,
      ...measures,
      ...isHeavy,
    });
  };
  const tablesBetween = ({ path = [], through }) =>
    [...path.flatMap((step) => [step.through?.table, step.table]), through?.table].filter(Boolean);

  const start = pick(nodes);
  const kind = pick(["path", "path", "mirror", "sequence", "values", "none"]);
  const {
    table: end,
    where: _own,
    ...link
  } = ask.linkFrom(start.table, kind === "path" ? between(2, 3) : 1, 0) ?? {};
  if (end && kind === "path") {
    const far = (chance(0.3) && nodes.find(({ table }) => table === end)) || add({ table: end });
    connect(start, far, link, tablesBetween(link));
  } else if (end && kind === "mirror" && tableOf(start.table).key) {
    const join = { path: [{ table: end, ...link }], ...backward(link) };
    connect(start, start, join, link.through ? tablesBetween(join) : [end]);
  } else if (kind === "sequence") {
    const relation = pick(fixture.relations.filter(({ to }) => to === start.table));
    const fields = relation && tableOf(relation.from).fields.map(({ name }) => name);
    const sequence = relation && {
      table: relation.from,
      on: Object.fromEntries(relation.fromFields.map((field, i) => [field, relation.toFields[i]])),
      within: some(fields, between(0, 1)),
      orderBy: [{ field: pick(fields), direction: pick(["asc", "desc"]) }],
    };
    if (sequence) connect(start, start, { sequence }, tableOf(relation.from).key ? [relation.from] : []);
  } else if (kind === "values") {
    const { name, fields } = tableOf(start.table);
    const { type, name: first } = pick(fields);
    const second = pick(fields.filter((field) => field.type === type)).name;
    const values = add({ table: name, valuesOf: [...new Set([first, second])] });
    connect(start, values, { on: { [first]: "value" } }, []);
    if (first !== second)
      connect(
        values,
        values,
        { through: { table: name, from: { [first]: "value" }, to: { [second]: "value" } } },
        [name],
      );
  }

  for (const node of nodes.filter(({ table, valuesOf }) => tableOf(table).key && !valuesOf && chance(0.25))) {
    const edge = pick(edges.filter(({ from, to }) => from === node.id || to === node.id));
    Object.assign(node, { limit: between(1, 2) }, edge && chance(0.7) && { per: edge.id });
    if (!node.groupBy && !node.measures)
      Object.assign(node, ask.cutOf(node.table), { orderBy: ask.orderOf(node.table) });
  }
  return {
    ...view,
    nodes,
    edges: edges.map((edge) => (chance(0.2) ? { ...edge, narrows: pick(["from", "to"]) } : edge)),
  };
}

/** A view over declared relations alone that reaches out from a few rows. */
export function randomReach(fixture, seed) {
  const { between, chance, pick, condition, tableOf } = asker(fixture, seed);
  const tables = fixture.tables.filter(({ key }) => key);
  const start = pick(tables).name;
  const [row] = tableOf(start).rows;
  const isStart = Object.fromEntries(
    row ? tableOf(start).key.map((field) => [field, { _eq: row[field] }]) : [],
  );
  const whereOf = (name) => (name === start ? isStart : chance(0.15) ? condition(name, 0) : {});
  const edges = declaredWays(fixture)
    .filter(({ from, to }, i) => tableOf(from).key && tableOf(to).key && i % 2 === 0)
    .map(({ from, to, join }, i) => ({ id: `e${i}`, from, to, ...join }));
  return {
    version: 1,
    nodes: tables.map(({ name }) => ({ id: name, table: name, where: whereOf(name) })),
    edges,
    reach: { node: start, ...(chance(0.5) && { depth: between(0, 3) }) },
  };
}

export function randomQuery(fixture, seed, options) {
  const ask = asker(fixture, seed, options);
  const { between, chance, pick, some, tableOf } = ask;
  const rowsOf = (name, depth) => {
    const nested = Array.from({ length: depth > 0 ? between(0, 2) : 0 }, () => ask.related(name, 1))
      .filter(Boolean)
      .map((far, i) => [`r${i}`, { ...rowsOf(far.table, depth - 1), ...far, one: chance(0.15) }]);
    const asked = chance(0.2)
      ? { summary: [0, 1].map((i) => ({ ...ask.figure(name), as: `figure${i}` })) }
      : {
          fields: some(tableOf(name).fields, between(1, 3)).map((field) => field.name),
          nested: Object.fromEntries(nested),
        };
    return {
      table: name,
      ...asked,
      orderBy: ask.orderOf(name),
      ...(chance(0.4) && { where: ask.condition(name) }),
      ...(chance(0.3) && ask.measured(name)),
      ...((chance(0.5) || !tableOf(name).key) && { limit: 20, ...ask.cutOf(name) }),
    };
  };
  return rowsOf(pick(fixture.tables).name, 2);
}

/** The query with a variable for most of its values and counts, and calls of it: `{ variables, query }`. */
export function withVariables(query, seed) {
  const { chance, between } = dice(seed);
  const values = [];
  const replaced = (part, replace) => {
    if (Array.isArray(part)) return part.map((item) => replaced(item, replace));
    if (typeof part !== "object" || part === null) return part;
    return Object.fromEntries(
      Object.entries(part).map(([key, inner]) => [key, replace(key, inner) ?? replaced(inner, replace)]),
    );
  };
  const isValue = (key) => /^(limit|offset|_(n?eq|[gl]te?|n?in|n?i?like|is_null))$/.test(key);
  const open = replaced(query, (key, value) =>
    isValue(key) && chance(0.8) ? { _variable: String(values.push([key, value]) - 1) } : undefined,
  );
  const other = ([key, value]) => {
    if (key === "limit" || key === "offset") return between(0, 3);
    if (key.endsWith("like")) return PATTERNS[between(0, PATTERNS.length - 1)];
    return Array.isArray(value)
      ? value.slice(1)
      : typeof value === "boolean"
        ? !value
        : Number.isInteger(value)
          ? value + 1
          : value;
  };
  const callWith = (list) => ({
    variables: { ...list },
    query: replaced(open, (_key, inner) => list[inner?._variable]),
  });
  return { open, calls: [callWith(values.map(([, value]) => value)), callWith(values.map(other))] };
}
