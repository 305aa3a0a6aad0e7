// "Which rows are shown" (docs/views.md), read as plainly as possible. It shares no code with the product.
import {
  compare,
  cut,
  holds,
  inOrder,
  matches,
  measureOf,
  measureType,
  passing,
  relatedRows,
  same,
  tableNamed,
  typeOf,
  walksFrom,
} from "./plain-language.ts";

const isSet = (condition) => Object.keys(condition ?? {}).length > 0;
const isSameKey = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const nameOf = ({ op, field, as = `${op}_${field}` }) => as;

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
  const active = (view.filters ?? []).filter((filter) =>
    ["value", "values", "min", "max"].some((part) => part in filter),
  );
  const types = Object.fromEntries(view.nodes.map((node) => [node.id, nodeType(fixture, node, active)]));
  const edges = (view.edges ?? []).map((edge) => edgeType(fixture, edge, types, active));
  const isDrawn = (id) => active.every((filter) => filter.kind !== "multitype" || filter.values.includes(id));

  const shown = selection(fixture, types, edges);
  const rows = Object.fromEntries(
    Object.values(types).map(({ id, all, keyOf }) => {
      const keys = (view.include ?? []).flatMap((entry) => (entry.node === id ? entry.keys : []));
      const included = all.filter((row) => keys.some((key) => isSameKey(key, keyOf(row))));
      return [id, isDrawn(id) ? [...new Set([...shown(id), ...included])] : []];
    }),
  );
  if (view.reach) addReach(view.reach, types, edges, rows, isDrawn);

  const nodes = Object.fromEntries(
    Object.values(types).map((type) => [type.id, type.nodesOf(rows[type.id])]),
  );
  return {
    nodes: Object.values(types)
      .flatMap((type) =>
        nodes[type.id].map((node) => nodeLine(type.id, type.shownKey(node), node, type.figures)),
      )
      .sort(),
    edges: edges
      .flatMap((edge) =>
        nodes[edge.from].flatMap((a) =>
          nodes[edge.to].flatMap((b) => {
            const { weight, walks } = edge.between(a, b);
            const [from, to] = [types[edge.from], types[edge.to]];
            const isBackward =
              edge.isSymmetric &&
              inOrder(
                [b, a],
                [...from.byKey, ...(from.groupBy ? [] : [{ field: "repeat" }])],
                from.typeIn,
              )[0] === b;
            if (weight < (edge.minWeight ?? 1) || isBackward) return [];
            const figures = (edge.measures ?? []).map((measure) => {
              const table = tableNamed(fixture, measure.table);
              return [
                nameOf(measure),
                measureOf(
                  table,
                  measure,
                  walks.map(({ passes }) => passes[table.name]),
                ),
              ];
            });
            const ends = [
              `${from.id} ${JSON.stringify(from.shownKey(a))}`,
              `${to.id} ${JSON.stringify(to.shownKey(b))}`,
            ];
            return edgeLine(
              edge.id,
              ends,
              weight,
              Object.fromEntries(figures),
              figures.map(([name]) => name),
            );
          }),
        ),
      )
      .sort(),
  };
}

function nodeType(fixture, node, filters) {
  const table = node.valuesOf
    ? valuesTable(tableNamed(fixture, node.table), node.valuesOf)
    : tableNamed(fixture, node.table);
  const measures = node.measures ?? [];
  const measured = (measure) => (node.groupBy ? table : tableNamed(fixture, measure.table));
  const typeIn = (field) => {
    const measure = measures.find((one) => nameOf(one) === field);
    return measure ? measureType(measured(measure), measure) : (typeOf(table, field) ?? "integer");
  };
  const figuresOf = (rowsFor) =>
    Object.fromEntries(measures.map((one) => [nameOf(one), measureOf(measured(one), one, rowsFor(one))]));
  const all = table.rows.map((row) => ({
    ...row,
    ...(!node.groupBy && figuresOf((one) => relatedRows(fixture, one, row))),
  }));
  const own = filters.filter((filter) => filter.node === node.id);
  const keyFields = node.groupBy ?? table.key ?? table.fields.map(({ name }) => name);
  const keyOf = (row) => keyFields.map((field) => row[field]);
  return {
    ...node,
    all,
    typeIn,
    keyOf,
    byKey: keyFields.map((field) => ({ field })),
    figures: [...(node.groupBy || node.valuesOf ? ["count"] : []), ...measures.map(nameOf)],
    isFiltered: own.length > 0 || isSet(node.where) || (!node.groupBy && isSet(node.having)),
    passing: all.filter(
      (row) =>
        !node.onlyIncluded &&
        own.every((filter) => passes(filter, typeIn(filter.field), row[filter.field])) &&
        holds(fixture, { _and: [node.where ?? {}, (!node.groupBy && node.having) || {}] }, row, typeIn),
    ),
    shownKey: (one) => (node.groupBy || table.key ? keyOf(one) : [...keyOf(one), one.repeat]),
    /** A node for each row, or for each group, with the rows that it stands for. */
    nodesOf: (rows) =>
      rows.flatMap((row) => {
        const fellows = rows.filter((other) => isSameKey(keyOf(other), keyOf(row)));
        if (!node.groupBy) return { ...row, repeat: fellows.indexOf(row) + 1, members: [row] };
        return fellows[0] === row
          ? { ...row, count: fellows.length, ...figuresOf(() => fellows), members: fellows }
          : [];
      }),
  };
}

function valuesTable(table, fields) {
  const values = table.rows
    .flatMap((row) => fields.map((field) => row[field]))
    .filter((value) => value !== null);
  return {
    key: ["value"],
    fields: [{ name: "value", type: typeOf(table, fields[0]) }],
    rows: [...new Set(values)].map((value) => ({
      value,
      count: values.filter((other) => other === value).length,
    })),
  };
}

function edgeType(fixture, edge, types, filters) {
  const own = filters.filter((filter) => filter.edge === edge.id);
  const junction = edge.through && tableNamed(fixture, edge.through.table);
  const isAllowed = (walk) =>
    own.every((filter) =>
      passes(filter, typeOf(junction, filter.field), walk.passes[junction.name][filter.field]),
    );
  const [from, to] = [types[edge.from], types[edge.to]];
  const walks = new Map(
    from.all.map((row) => [
      row,
      edge.sequence
        ? successions(fixture, edge.sequence, row, to.all)
        : walksFrom(fixture, edge, row, to.all).filter(isAllowed),
    ]),
  );
  const walksBetween = (a, b) => walks.get(a).filter(({ end }) => end === b);
  const hasGroups = Boolean(from.groupBy || to.groupBy);
  const conditions = [
    edge.through,
    edge.sequence,
    ...(edge.path ?? []).flatMap((step) => [step, step.through]),
  ];
  return {
    ...edge,
    holder: ["from", "to"].find((end) => edge.on && !edge.path && refers(fixture, edge, end, types)),
    isSymmetric: edge.from === edge.to && isPalindrome(edge),
    isFiltered: own.length > 0 || conditions.some((part) => isSet(part?.where)),
    isLinked: (a, b) => walksBetween(a, b).length >= (hasGroups ? 1 : (edge.minWeight ?? 1)),
    /** Between two nodes. */
    between(a, b) {
      const pairs = a.members
        .flatMap((x) => b.members.map((y) => walksBetween(x, y)))
        .filter((found) => found.length > 0);
      return { walks: pairs.flat(), weight: (hasGroups ? pairs : pairs.flat()).length };
    },
  };
}

/** Whether one of the fixture's relations is this edge, with its reference at this end. */
function refers({ relations }, edge, end, types) {
  const fields = end === "from" ? Object.keys(edge.on) : Object.values(edge.on);
  return relations.some(
    ({ from, fromFields }) => from === types[edge[end]].table && isSameKey(fromFields, fields),
  );
}

function isPalindrome(edge) {
  if (!edge.path && !edge.through) return false;
  const flipped = (on) => Object.entries(on).map(([near, far]) => [far, near]);
  const parts = [...(edge.path ?? []), { ...edge, table: undefined }].flatMap(({ on, through, table }) => [
    ...(through ? [flipped(through.from), through.table, Object.entries(through.to)] : [Object.entries(on)]),
    ...(table ? [table] : []),
  ]);
  return isSameKey(
    parts,
    parts.map((part) => (typeof part === "string" ? part : part.map(([a, b]) => [b, a]))).reverse(),
  );
}

function successions(fixture, sequence, start, ends) {
  const { table: name, on, within = [], orderBy } = sequence;
  const table = tableNamed(fixture, name);
  const ties = (table.key ?? Object.keys(on)).map((field) => ({ field }));
  const rows = inOrder(passing(fixture, sequence), [...orderBy, ...ties], (field) => typeOf(table, field));
  return rows.flatMap((row, i) => {
    const next = rows.slice(i + 1).find((other) => within.every((field) => same(row[field], other[field])));
    return next && matches(on, row, start)
      ? ends.filter((end) => matches(on, next, end)).map((end) => ({ end, passes: { [name]: row } }))
      : [];
  });
}

/** Gives a function from a type's id to its selected rows. */
function selection(fixture, types, edges) {
  const all = Object.values(types);
  const own = Object.fromEntries(all.map(({ id, passing }) => [id, passing]));
  const filtered = new Set(all.filter(({ isFiltered }) => isFiltered).map(({ id }) => id));

  const treeOf = Object.fromEntries(all.map(({ id }) => [id, id]));
  const branches = Object.fromEntries(all.map(({ id }) => [id, []]));
  for (const { from, to, narrows, isLinked, isFiltered } of edges) {
    if (
      narrows === false ||
      treeOf[from] === treeOf[to] ||
      types[from].onlyIncluded ||
      types[to].onlyIncluded
    )
      continue;
    const joined = treeOf[to];
    for (const id in treeOf) if (treeOf[id] === joined) treeOf[id] = treeOf[from];
    if (narrows !== "to") branches[from].push({ far: to, isLinked, isFiltered });
    if (narrows !== "from") branches[to].push({ far: from, isLinked: (b, a) => isLinked(a, b), isFiltered });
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
  const keep = (id, nodes) => {
    own[id] = own[id].filter((row) => nodes.some(({ members }) => members.includes(row)));
    filtered.add(id);
  };

  for (const { id, having, typeIn, nodesOf } of all.filter((type) => type.groupBy && isSet(type.having)))
    keep(
      id,
      nodesOf(shown(id)).filter((group) => holds(fixture, having, group, typeIn)),
    );
  for (const type of all.filter(
    ({ limit, offset, distinctOn }) => limit !== undefined || offset || distinctOn,
  )) {
    const nodes = inOrder(
      type.nodesOf(shown(type.id)),
      [...(type.orderBy ?? []), ...type.byKey],
      type.typeIn,
    );
    const edge = edges.find(({ id }) => id === type.per);
    const parents = edge && types[edge.from === type.id ? edge.to : edge.from];
    const isUnder = (parent) => (node) =>
      (edge.from === type.id ? edge.between(node, parent) : edge.between(parent, node)).weight >=
      (edge.minWeight ?? 1);
    const lists = edge
      ? parents.nodesOf(shown(parents.id)).map((parent) => nodes.filter(isUnder(parent)))
      : [nodes];
    keep(
      type.id,
      lists.flatMap((list) => cut(list, type)),
    );
  }
  return shown;
}

function addReach({ node: start, depth = Number.POSITIVE_INFINITY }, types, edges, rows, isDrawn) {
  const visited = { owned: new Set(rows[start]), shared: new Set() };
  let frontier = rows[start].map((row) => ({ id: start, row, isOwned: true }));
  for (let distance = 0; distance < depth && frontier.length > 0; distance++) {
    const found = frontier.flatMap(({ id, row, isOwned }) =>
      edges.flatMap((edge) =>
        ["from", "to"].flatMap((end) => {
          const far = types[edge[end === "from" ? "to" : "from"]];
          const isUp = edge.holder === end;
          const isCut = far.limit !== undefined || far.offset || far.distinctOn || far.groupBy;
          if (edge[end] !== id || !(isOwned || isUp) || isCut || !isDrawn(far.id)) return [];
          return (far.id === start ? far.all : far.passing)
            .filter((other) => (end === "from" ? edge.isLinked(row, other) : edge.isLinked(other, row)))
            .map((other) => ({ id: far.id, row: other, isOwned: !isUp && edge.holder !== undefined }));
        }),
      ),
    );
    frontier = found.filter(({ id, row, isOwned }) => {
      const seen = visited[isOwned ? "owned" : "shared"];
      if (!rows[id].includes(row)) rows[id].push(row);
      return !visited.owned.has(row) && seen.size < seen.add(row).size;
    });
  }
}

const figuresText = (data, names) => names.map((name) => ` ${name}=${JSON.stringify(data[name])}`).join("");
const nodeLine = (type, key, data, figures) => `${type} ${JSON.stringify(key)}${figuresText(data, figures)}`;
const edgeLine = (type, ends, weight, data, figures) =>
  `${type}: ${ends.join(" → ")} ×${weight}${figuresText(data, figures)}`;

/** A graph's nodes and edges as sorted lines, which make a readable difference. */
export function summary({ view, nodes, edges, types }) {
  const measuresOf = (parts, type) => parts.find(({ id }) => id === type).measures?.map(nameOf) ?? [];
  const figuresOf = (type) => {
    const { groupBy, valuesOf } = view.nodes.find(({ id }) => id === type);
    return [...(groupBy || valuesOf ? ["count"] : []), ...measuresOf(view.nodes, type)];
  };
  // A keyless row is told here by its values, in place of their digest.
  const keyOf = ({ type, key, data }) =>
    types[type].key.length > 0
      ? key
      : [
          ...Object.keys(data)
            .filter((name) => !figuresOf(type).includes(name))
            .map((name) => data[name]),
          key[1],
        ];
  const names = new Map(nodes.map((node) => [node.id, `${node.type} ${JSON.stringify(keyOf(node))}`]));
  return {
    nodes: nodes.map((node) => nodeLine(node.type, keyOf(node), node.data, figuresOf(node.type))).sort(),
    edges: edges
      .map(({ type, from, to, weight = 1, data }) =>
        edgeLine(type, [names.get(from), names.get(to)], weight, data, measuresOf(view.edges, type)),
      )
      .sort(),
  };
}
