// The real Fortune.js, which serves JSON:API.
import { listen, require } from "./listen.js";

const fortune = require("fortune");
const fortuneHttp = require("fortune-http");
const jsonApi = require("fortune-json-api");

const TYPES = { integer: Number, text: String, date: String, boolean: Boolean };

export async function serveFortune({ tables, relations }) {
  const isValue = ({ name }) => !/(^|_)id$/.test(name);
  const types = Object.fromEntries(
    tables.map(({ name, fields }) => [
      name,
      Object.fromEntries(fields.filter(isValue).map((field) => [field.name, TYPES[field.type]])),
    ]),
  );
  const records = Object.fromEntries(
    tables.map(({ name, rows }) => [
      name,
      rows.map((row) =>
        Object.fromEntries(Object.entries(row).map(([field, value]) => [field.replace("_id", ""), value])),
      ),
    ]),
  );
  for (const { from, to } of relations) {
    types[from][to] = [to, `${from}s`];
    types[to][`${from}s`] = [Array(from), to];
    for (const parent of records[to]) parent[`${from}s`] = [];
    for (const child of records[from]) records[to][child[to] - 1]?.[`${from}s`].push(child.id);
  }
  const store = fortune(types, { adapter: [fortune.adapters.memory, { recordsPerType: 0 }] });
  await store.connect();
  for (const [type, rows] of Object.entries(records)) await store.adapter.create(type, rows);
  const listener = fortuneHttp(store, { serializers: [[jsonApi, { jsonSpaces: 0 }]], compression: false });
  // It answers a bad request itself, and then rejects.
  return listen((request, response) => listener(request, response).catch(() => {}));
}
