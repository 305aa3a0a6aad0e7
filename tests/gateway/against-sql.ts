import { DatabaseSync } from "@photostructure/sqlite";
import fc from "fast-check";
import { expect } from "vitest";
import { fixtureScript, sqliteEngine } from "../support/databases.ts";
import { gatewayOver, library } from "./library.ts";
import { selections } from "./random-queries.ts";

/** Random nested queries must give what SQL gives when it is asked row by row. */
export async function expectSameAsSql(adapter, numRuns) {
  const db = new DatabaseSync(":memory:");
  const engine = sqliteEngine("");
  db.exec(
    `pragma case_sensitive_like = on; ${fixtureScript({ ...engine, types: { ...engine.types, text: "text" } }, library())}`,
  );
  const { ask, askStock, connection } = await gatewayOver(adapter);
  const property = fc.asyncProperty(
    fc.oneof(selections("author"), selections("book")),
    async ({ text, answer }) => {
      const result = await ask(`{ ${text} }`);
      expect(result.errors).toBeUndefined();
      expect(Object.values(result.data)).toEqual([answer(db)]);
      expect(await askStock(`{ ${text} }`)).toEqual(result);
    },
  );
  await fc.assert(property, { seed: 6, numRuns }).finally(() => connection.close());
}
