import { DatabaseSync } from "@photostructure/sqlite";

/** What a query gives on one of the engines' databases, as sorted lines, with no help from MetaMaps. */
export async function sqlRows({ url, run }, query) {
  const rows = url.startsWith("sqlite:") ? inSqlite(url.slice("sqlite:".length), query) : await run(query);
  const text = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value));
  return rows.map((row) => Object.values(row).map(text).join("|")).sort();
}

function inSqlite(path, query) {
  const db = new DatabaseSync(path, { readOnly: true, readBigInts: true });
  try {
    return db.prepare(query).all();
  } finally {
    db.close();
  }
}
