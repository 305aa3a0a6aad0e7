import type { CallContext } from "@metamaps/core";
import type { CollectionInfo, Document } from "mongodb";
import type { Client } from "../client.ts";

/** Of each end of a collection. */
const MOST_BYTES = 2 ** 23;

/** A collection, with what its tables are made from. */
export interface Sampled {
  readonly database: string;
  readonly info: CollectionInfo;
  readonly documents: readonly Document[];
  readonly rows: number | undefined;
  /** The sets of fields that its unique indexes hold for every document. */
  readonly uniques: readonly string[][];
}

/** Takes the oldest and the newest documents, since fields come and go over time. A random sample would differ each time. */
export async function sampleCollection(
  client: Client,
  database: string,
  info: CollectionInfo,
  size: number,
  { signal }: CallContext,
): Promise<Sampled> {
  const place = { database, collection: info.name };
  const { BSON } = await client.use(async (_mongo, driver) => driver);
  async function take(stages: Document[]): Promise<Document[]> {
    const documents: Document[] = [];
    let bytes = 0;
    for await (const batch of client.aggregate(place, () => stages, { signal, batchSize: 250 })) {
      for (const document of batch) {
        documents.push(document);
        bytes += BSON.calculateObjectSize(document);
        if (bytes > MOST_BYTES) return documents;
      }
    }
    return documents;
  }
  // A view or a time series has no index on `_id`, and would be sorted whole.
  if (info.type !== "collection")
    return { database, info, documents: await take([{ $limit: size }]), rows: undefined, uniques: [] };

  const end = (direction: 1 | -1): Promise<Document[]> =>
    take([{ $sort: { _id: direction } }, { $limit: Math.ceil(size / 2) }]);
  const [oldest, newest, rows, indexes] = await Promise.all([
    end(1),
    end(-1),
    client.use((mongo) => mongo.db(database).collection(info.name).estimatedDocumentCount()),
    client.use((mongo) =>
      mongo
        .db(database)
        .collection(info.name)
        .indexes()
        .catch(() => []),
    ),
  ]);
  const uniques = indexes
    .filter((index) => index.unique && !index.partialFilterExpression)
    .map(({ key }) => Object.keys(key));
  return { database, info, documents: [...oldest, ...newest], rows, uniques };
}
