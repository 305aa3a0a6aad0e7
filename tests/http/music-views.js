// Random views of the music, and their comparison with the oracle on any server that holds it.

const isValue = ({ name }) => !/(^|_)id$/.test(name);
const PATTERNS = ["Blue%", "%é%", "%\\%%", "__z%", "%night", "A%_1", "%k\\\\s%", "%in"];

/** A connected view with filters, conditions, orders and limits, and every join spelled out. */
export function randomMusicView({ tables, relations }, { between, chance, pick, some }) {
  const tableOf = (name) => tables.find((table) => table.name === name);
  const neighboursOf = (name) =>
    relations.flatMap(({ from, fromFields: [field], to }) => [
      ...(from === name ? [{ table: to, on: { [field]: "id" } }] : []),
      ...(to === name ? [{ table: from, on: { id: field } }] : []),
    ]);
  const fieldIn = (name) => {
    const { name: field, type } = pick(tableOf(name).fields.filter(isValue));
    const filled = tableOf(name).rows.filter((row) => row[field] !== null);
    return { field, type, value: () => pick(filled)[field] };
  };

  function condition(name, depth) {
    const inner = () => condition(name, depth - 1);
    if (depth > 0 && chance(0.4))
      return chance(0.4) ? { _not: inner() } : { [pick(["_and", "_or"])]: [inner(), inner()] };
    if (depth > 0 && chance(0.4)) {
      const link = pick(neighboursOf(name));
      return { _related: { ...link, ...(chance(0.75) && { where: condition(link.table, depth - 1) }) } };
    }
    const { field, type, value } = fieldIn(name);
    const ranges = type === "boolean" ? [] : ["_lt", "_lte", "_gt", "_gte"];
    const op = pick([
      "_eq",
      "_neq",
      "_in",
      "_nin",
      "_is_null",
      ...ranges,
      ...(type === "text" ? ["_like", "_nlike", "_ilike", "_ilike"] : []),
    ]);
    const operand = op.endsWith("like") ? pick(PATTERNS) : op.endsWith("in") ? [value(), value()] : value();
    return { [field]: { [op]: op === "_is_null" ? chance(0.5) : operand } };
  }

  const nodes = [{ id: pick(tables).name }];
  const edges = [];
  for (let count = between(0, 3); count > 0; count--) {
    const { id } = pick(nodes);
    const { table, on } = pick(neighboursOf(id));
    if (nodes.some((node) => node.id === table)) continue;
    nodes.push({ id: table });
    edges.push({ id: `e${count}`, from: id, to: table, on });
  }
  const filters = some(nodes, between(0, 1)).map(({ id: node }) => {
    const { field, type, value } = fieldIn(node);
    if (type === "text" && chance(0.6))
      return { kind: "search", node, field, value: pick(["blue", "É", "%", "it's", "kin", "山", "1"]) };
    return type === "boolean" || chance(0.5)
      ? { kind: "multivalue", node, field, values: [value(), value(), null] }
      : { kind: "range", node, field, min: value() };
  });
  for (const node of nodes) {
    Object.assign(node, { table: node.id, key: ["serial"], label: [], fields: [] });
    if (chance(0.5)) node.where = condition(node.id, 3);
    if (chance(0.25))
      Object.assign(node, {
        orderBy: [{ field: fieldIn(node.id).field, direction: pick(["asc", "desc"]) }],
        limit: pick([1, 4, 40]),
      });
  }
  return { version: 1, nodes, edges, filters };
}

/** The view under a server's own names for its tables. Its joins are left to the relations that were found. */
export function onServer(view, { tables }) {
  const nameOf = (name) => tables.find((table) => [name, `${name}s`].includes(table.name.toLowerCase())).name;
  return JSON.parse(JSON.stringify(view), (key, value) =>
    key === "on" ? undefined : key === "table" ? nameOf(value) : value,
  );
}

/** The seeds whose view does not give the oracle's graph, each with the view and what came. */
export async function differencesFrom({ expectedGraph, summary, dice }, source, fixture, seeds) {
  const differences = [];
  for (const seed of seeds) {
    const view = randomMusicView(fixture, dice(seed * 7919));
    const got = await source.run(onServer(view, source.catalog())).then(summary, ({ message }) => message);
    const expected = expectedGraph(view, fixture);
    if (JSON.stringify(got) !== JSON.stringify(expected))
      differences.push({ seed, view: JSON.stringify(view), got, expected });
  }
  return differences;
}
