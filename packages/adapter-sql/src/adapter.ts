import {
  type Adapter,
  type AdapterFactory,
  type CallContext,
  type Capabilities,
  defineAdapter,
  MetaMapsError,
  type NestingSnapshot,
  type Query,
  type RawRow,
  type SnapshotContext,
  type Step,
  type Value,
} from "@metamaps/core";
import * as z from "zod";
import { capabilitiesOf } from "./compile/capabilities.ts";
import { fieldOf, isDerived } from "./compile/fields.ts";
import { fieldsToDecode, withStatistics } from "./compile/statistics.ts";
import { borrowedDialect } from "./connect/borrowed.ts";
import { withMatchedKeys } from "./connect/matched-keys.ts";
import { Pool } from "./connect/pool.ts";
import type { Transaction } from "./connect/transaction.ts";
import type { Dialect } from "./dialect.ts";
import { SQL_KINDS } from "./kinds.ts";
import { mysql } from "./mysql/index.ts";
import { nestedCompiler } from "./nested/compile.ts";
import { levelRows } from "./nested/rows.ts";
import { postgres } from "./postgres/index.ts";
import { type PoolSettings, type SqlSettings, settingsSchema } from "./settings.ts";
import { sqlite } from "./sqlite/index.ts";
import { trino } from "./trino/index.ts";

const DIALECTS = new Map<string, Dialect>(
  Object.entries({ postgres, mysql, sqlite, trino }).flatMap(([engine, dialect]) =>
    SQL_KINDS[engine as keyof typeof SQL_KINDS].schemes.map((scheme) => [scheme, dialect] as const),
  ),
);
const MOST_ROWS_AT_ONCE = 50_000;

const description = { title: "SQL database", schemes: [...DIALECTS.keys()], settings: settingsSchema };
const byUrl = defineAdapter(description, (settings) => adapterOver(dialectOf(settings.url), settings));

function byPool(given: PoolSettings): Adapter {
  const settings = settingsSchema.pick({ timeout: true }).extend({ pool: z.unknown() });
  const create = defineAdapter({ ...description, settings }, ({ pool, timeout }) =>
    adapterOver(borrowedDialect(pool), { url: "", timeout }),
  );
  return create(given);
}

/** Reads PostgreSQL, MySQL, MariaDB, SQLite or Trino: by a URL, for which it loads the driver, or on your own pool. */
export const sqlAdapter: ((settings: PoolSettings) => Adapter) & AdapterFactory<SqlSettings> = Object.assign(
  (settings: SqlSettings | PoolSettings) =>
    "pool" in Object(settings) ? byPool(settings as PoolSettings) : byUrl(settings as SqlSettings),
  description,
);

/** @internal Left out of the published types, which would otherwise need those of Kysely. */
export function adapterOver(dialect: Dialect, settings: SqlSettings): Adapter {
  const { syntax, nesting } = dialect;
  const capabilities: Capabilities = {
    ...withStatistics(capabilitiesOf(syntax), dialect),
    ...(nesting && { nest: nestedCompiler(syntax, nesting) }),
    dialect: dialect.name,
    verbatim: dialect.verbatim,
  };
  const pool = new Pool(dialect, settings);

  async function snapshot(context: SnapshotContext): Promise<Required<Omit<NestingSnapshot, "follow">>> {
    let begun = context.isOneQuery ? undefined : await pool.begin(context);
    async function* read(query: Query, step: Step): AsyncGenerator<RawRow[]> {
      begun ??= await pool.begin(context);
      yield* runStep(dialect, begun, query, step);
    }
    return {
      scan: (request) => read(capabilities.compile(request), request),
      run: read,
      runNested({ text, params }, step) {
        const statement = { text, params: params as Value[], isBounded: true };
        return levelRows(dialect, step, begun ? begun.query(statement) : pool.alone(statement, context));
      },
      release: async () => begun?.release(),
    };
  }

  async function* run(query: Query, step: Step, context: CallContext): AsyncGenerator<readonly RawRow[]> {
    const reader = await snapshot(context);
    try {
      yield* reader.run(query, step, context);
    } finally {
      await reader.release();
    }
  }

  return {
    capabilities,
    snapshot,
    run,
    scan: (request, context) => run(capabilities.compile(request), request, context),
    async introspect(context) {
      const transaction = await pool.begin(context);
      try {
        const schema = await dialect.introspect((text, ...params) => transaction.all(text, params), context);
        return withMatchedKeys(schema, dialect.syntax);
      } finally {
        await transaction.release();
      }
    },
    close: () => pool.close(),
  };
}

async function* runStep(
  dialect: Dialect,
  transaction: Transaction,
  query: Query,
  step: Step,
): AsyncGenerator<RawRow[]> {
  const decoders = fieldsToDecode(dialect, step).flatMap((name, index) => {
    const decode = name !== undefined && dialect.syntax.decoder(fieldOf(step.table, name));
    return decode ? [{ index, decode }] : [];
  });
  // PostgreSQL gives a cursor no parallel workers, which grouping needs most. Core reads limited groups to their end.
  const isGrouped = step.aggregate !== undefined || isDerived(step.table);
  const isBounded =
    step.count === true || (step.limit !== undefined && (isGrouped || step.limit <= MOST_ROWS_AT_ONCE));
  for await (const page of transaction.query({
    text: query.text,
    params: query.params as Value[],
    isBounded,
  })) {
    for (const { index, decode } of decoders) for (const row of page) row[index] = decode(row[index]);
    yield page;
  }
}

function dialectOf(url: string): Dialect {
  const scheme = /^([a-z][a-z0-9+.-]+):/i.exec(url)?.[1]?.toLowerCase();
  const dialect = scheme === undefined ? sqlite : DIALECTS.get(scheme);
  if (dialect) return dialect;
  throw new MetaMapsError("invalid-source", `"${scheme}:" is not a SQL engine that we read.`, {
    path: ["url"],
    hint: "Use postgres://…, mysql://…, mariadb://…, trino://… or sqlite:PATH.",
  });
}
