import { type IntrospectContext, MetaMapsError, matchesName, type Schema } from "@metamaps/core";
import type { CollectionInfo } from "mongodb";
import type { Client } from "../client.ts";
import { DEFAULTS, type MongodbSettings } from "../settings.ts";
import { referencesAmong } from "./references.ts";
import { type Sampled, sampleCollection } from "./sample.ts";
import { tablesOf } from "./tables.ts";

const OWN_DATABASES = ["admin", "config", "local"];
const AT_ONCE = 4;

/** The collections of the URL's database, or else of all that the user may read. A database is a schema. */
export async function introspect(
  client: Client,
  settings: MongodbSettings,
  context: IntrospectContext,
): Promise<Schema> {
  const listed = await collectionsIn(client, settings, context);
  const described: ReturnType<typeof tablesOf>[] = [];
  const warnings: { code: string; table: string; message: string }[] = [];
  const isTaken = (database: string) => (name: string) =>
    listed.some((other) => other.database === database && other.info.name === name) ||
    described.some(({ tables }) => tables.some((table) => table.schema === database && table.name === name));
  let failure: unknown;

  for (let i = 0; i < listed.length; i += AT_ONCE) {
    const samples = listed.slice(i, i + AT_ONCE).map(({ database, info }) =>
      sampleCollection(client, database, info, settings.sampleRows ?? DEFAULTS.sampleRows, context).catch(
        (error: unknown): Sampled[] => {
          // One broken view, or one collection that this user may not read, leaves the others readable.
          if (
            !(error instanceof MetaMapsError) ||
            !["permission-denied", "query-failed"].includes(error.code)
          )
            throw error;
          failure ??= error;
          warnings.push({
            code: "left-out",
            table: info.name,
            message: `"${info.name}" is left out. ${error.message}`,
          });
          return [];
        },
      ),
    );
    for (const sample of (await Promise.all(samples)).flat())
      described.push(tablesOf(sample, isTaken(sample.database)));
  }
  if (described.length === 0 && failure) throw failure;
  const tables = described.flatMap((one) => one.tables);
  const references = await referencesAmong(
    client,
    tables,
    described.flatMap(({ ids }) => ids),
    context,
  );
  return {
    tables,
    relations: [...described.flatMap(({ relations }) => relations), ...references],
    ...(warnings.length > 0 && { warnings }),
  };
}

async function collectionsIn(
  client: Client,
  { url }: MongodbSettings,
  { schemas, exclude = [] }: IntrospectContext,
): Promise<{ database: string; info: CollectionInfo }[]> {
  return client.use(async (mongo) => {
    const isNamed = /^[^/]*\/\/[^/]*\/[^?]/.test(url) && !schemas;
    const all = isNamed
      ? []
      : (await mongo.db().admin().listDatabases({ nameOnly: true, authorizedDatabases: true })).databases;
    const isWanted = (name: string): boolean =>
      schemas ? schemas.some((pattern) => matchesName(pattern, name)) : !OWN_DATABASES.includes(name);
    const databases = isNamed ? [mongo.db().databaseName] : all.map(({ name }) => name).filter(isWanted);
    const lists = databases.map(async (database) => {
      // A user with rights on single collections may list only their names.
      const infos = await mongo
        .db(database)
        .listCollections({}, { nameOnly: false })
        .toArray()
        .catch(() =>
          mongo.db(database).listCollections({}, { nameOnly: true, authorizedCollections: true }).toArray(),
        );
      return infos
        .filter(
          ({ name }) => !name.startsWith("system.") && !exclude.some((pattern) => matchesName(pattern, name)),
        )
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map((info) => ({ database, info }));
    });
    return (await Promise.all(lists)).flat();
  });
}
