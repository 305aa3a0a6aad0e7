import { Binary, Decimal128, Long, MongoClient } from "mongodb";

/** As a program would store each type. BSON has no date, time or timestamp without a zone, so those are text. */
const STORED = {
  integer: (value) => (typeof value === "string" ? Long.fromString(value) : value),
  decimal: (value) => Decimal128.fromString(String(value)),
  timestamptz: (value) => new Date(value),
  binary: (value) => new Binary(Buffer.from(value.slice(2), "hex")),
};

export function documentsOf({ tables }) {
  const stored = (type, value) => (value === null ? null : (STORED[type]?.(value) ?? value));
  return Object.fromEntries(
    tables.map(({ name, fields, rows }) => [
      name,
      rows.map((row) =>
        Object.fromEntries(fields.map((field) => [field.name, stored(field.type, row[field.name])])),
      ),
    ]),
  );
}

let databases = 0;

/** Makes a database of these collections, lets `prepare(db)` finish it, and resolves to its URL. */
export async function createMongoDatabase(server, collections, prepare = undefined) {
  const url = `${server.url}/d${++databases}?authSource=admin`;
  const client = new MongoClient(url);
  for (const [name, documents] of Object.entries(collections))
    await (documents.length > 0
      ? client.db().collection(name).insertMany(documents)
      : client.db().createCollection(name));
  await prepare?.(client.db());
  await client.close();
  return url;
}
