// "Which rows are shown" (docs/views.md), read as plainly as possible. It shares no code with the product.

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const same = (a, b) => a !== null && b !== null && String(a) === String(b);
const codePoints = (text) =>
  [...text].map((character) => character.codePointAt(0).toString(16).padStart(6, "0")).join("");
const moment = (text) => (text.length === 10 ? `${text}T00:00:00` : text.replace("Z", ""));

function compare(type, a, b) {
  if (type === "text") return sign(codePoints(a), codePoints(b));
  if (type === "integer") return sign(BigInt(a), BigInt(b));
  return typeof a === "string" ? sign(moment(a), moment(b)) : sign(a, b);
}

function passes(filter, type, value) {
  const equals = (wanted) => (wanted === null ? value === null : same(value, wanted));
  if (filter.kind === "value") return equals(filter.value);
  if (filter.kind === "multivalue") return filter.values.some(equals);
  if (value === null) return false;
  if (filter.kind === "search") return value.toLowerCase().includes(filter.value.toLowerCase());
  const upper = type.startsWith("timestamp") && filter.max?.length === 10 ? value.slice(0, 10) : value;
  return (
    (!("min" in filter) || compare(type, value, filter.min) >= 0) &&
    (!("max" in filter) || compare(type, upper, filter.max) <= 0)
  );
}

/** The nodes and edges that a view shows, in the form of `summary`. Its joins must be spelled out. */
export function expectedGraph(view, fixture) {
  const { rows, keyOf, edges } = shownRows(view, fixture);
  const isGrouped = (id) => view.nodes.find((node) => node.id === id).groupBy !== undefined;
  const idOf = (id, row) => `${id} ${JSON.stringify(keyOf(id, row))}`;
  const counted = (lines, showsCount) =>
    [...new Set(lines)].map((line) =>
      showsCount ? `${line} ×${lines.filter((other) => other === line).length}` : line,
    );
  const pairs = ({ id, from, to, isLinked }) =>
    rows[from].flatMap((a) =>
      rows[to].filter((b) => isLinked(a, b)).map((b) => `${id}: ${idOf(from, a)} → ${idOf(to, b)}`),
    );
  return {
    nodes: view.nodes
      .flatMap(({ id }) =>
        counted(
          rows[id].map((row) => idOf(id, row)),
          isGrouped(id),
        ),
      )
      .sort(),
    edges: edges.flatMap((edge) => counted(pairs(edge), isGrouped(edge.from) || isGrouped(edge.to))).sort(),
  };
}

function shownRows(view, fixture) {
  const tableNamed = (name) => fixture.tables.find((table) => table.name === name);
  const tables = Object.fromEntries(view.nodes.map((node) => [node.id, tableNamed(node.table)]));
  const typeOf = (table, name) => table.fields.find((field) => field.name === name).type;
  const active = (view.filters ?? []).filter((filter) =>
    ["value", "values", "min", "max"].some((part) => part in filter),
  );
  const passing = (table, filters) =>
    table.rows.filter((row) => filters.every((f) => passes(f, typeOf(table, f.field), row[f.field])));

  const own = Object.fromEntries(
    view.nodes.map(({ id }) => [
      id,
      passing(
        tables[id],
        active.filter((f) => f.node === id),
      ).map((row) => ({ ...row })),
    ]),
  );
  const filtered = new Set(active.map((filter) => filter.node));

  const matches = (on, a, b) => Object.entries(on).every(([near, far]) => same(a[near], b[far]));
  const edges = (view.edges ?? []).map((edge) => {
    const filters = active.filter((filter) => filter.edge === edge.id);
    const junctions = edge.through && passing(tableNamed(edge.through.table), filters);
    const isLinked = (a, b) =>
      junctions
        ? junctions.some((j) => matches(edge.through.from, j, a) && matches(edge.through.to, j, b))
        : matches(edge.on, a, b);
    return { ...edge, isLinked, isFiltered: filters.length > 0 };
  });

  const branches = Object.fromEntries(view.nodes.map(({ id }) => [id, []]));
  const reaches = (a, b, awayFrom) =>
    a === b || branches[a].some(({ far }) => far !== awayFrom && reaches(far, b, a));
  for (const { from, to, narrows, isLinked, isFiltered } of edges) {
    if (narrows === false || reaches(from, to)) continue;
    branches[from].push({ far: to, isLinked, isFiltered });
    branches[to].push({ far: from, isLinked: (b, a) => isLinked(a, b), isFiltered });
  }
  const leaving = (id, awayFrom) => branches[id].filter(({ far }) => far !== awayFrom);
  const holdsFilter = (near, { far, isFiltered }) =>
    isFiltered || filtered.has(far) || leaving(far, near).some((next) => holdsFilter(far, next));
  const shown = (id, awayFrom) =>
    leaving(id, awayFrom)
      .filter((branch) => holdsFilter(id, branch))
      .reduce((rows, { far, isLinked }) => {
        const theirs = shown(far, id);
        return rows.filter((row) => theirs.some((other) => isLinked(row, other)));
      }, own[id]);

  const groupFields = (id) => view.nodes.find((node) => node.id === id).groupBy;
  const keyFields = (id) => groupFields(id) ?? tables[id].key ?? tables[id].fields.map(({ name }) => name);
  const valuesOf = (id, row) => keyFields(id).map((field) => row[field]);
  const isSameKey = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  for (const { id, limit, groupBy, orderBy = [] } of view.nodes.filter((node) => "limit" in node)) {
    const orders = [...orderBy, ...keyFields(id).map((field) => ({ field }))].map(
      ({ field, direction }) =>
        (a, b) => {
          const [x, y] = [a[field], b[field]];
          return x === null || y === null
            ? Number(x === null) - Number(y === null)
            : compare(field === "count" ? "integer" : typeOf(tables[id], field), x, y) *
                (direction === "desc" ? -1 : 1);
        },
    );
    const left = shown(id);
    const fellows = (row) =>
      groupBy ? left.filter((other) => isSameKey(valuesOf(id, other), valuesOf(id, row))) : [row];
    own[id] = left
      .filter((row) => fellows(row)[0] === row)
      .map((row) => ({ ...row, count: fellows(row).length, members: fellows(row) }))
      .sort((a, b) => orders.map((order) => order(a, b)).find(Boolean) ?? 0)
      .slice(0, limit)
      .flatMap(({ members }) => members);
    filtered.add(id);
  }

  const isDrawn = (id) => active.every((filter) => filter.kind !== "multitype" || filter.values.includes(id));
  const rows = Object.fromEntries(
    view.nodes.map(({ id }) => {
      const selected = shown(id);
      const keys = (view.include ?? []).flatMap((entry) => (entry.node === id ? entry.keys : []));
      const isAdded = (row) =>
        keys.some((key) => isSameKey(key, valuesOf(id, row))) &&
        !selected.some((other) => isSameKey(valuesOf(id, other), valuesOf(id, row)));
      return [id, isDrawn(id) ? [...selected, ...tables[id].rows.filter(isAdded)] : []];
    }),
  );
  const repeatNumber = (id, row) =>
    rows[id].filter((other) => isSameKey(valuesOf(id, other), valuesOf(id, row))).indexOf(row) + 1;
  return {
    rows,
    edges,
    keyOf: (id, row) =>
      groupFields(id) || tables[id].key ? valuesOf(id, row) : [...valuesOf(id, row), repeatNumber(id, row)],
  };
}

/** A graph's nodes and edges as sorted lines, which make a readable difference. */
export function summary({ nodes, edges }) {
  const times = (count) => (count === undefined ? "" : ` ×${count}`);
  const lines = new Map(nodes.map(({ id, type, key }) => [id, `${type} ${JSON.stringify(key)}`]));
  return {
    nodes: nodes.map(({ id, data }) => lines.get(id) + times(data.count)).sort(),
    edges: edges
      .map(({ type, from, to, weight }) => `${type}: ${lines.get(from)} → ${lines.get(to)}${times(weight)}`)
      .sort(),
  };
}
