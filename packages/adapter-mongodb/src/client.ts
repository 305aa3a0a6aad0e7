import { type Credentials, MetaMapsError } from "@metamaps/core";
import type { AggregateOptions, Document, MongoClient } from "mongodb";
import { asOurError } from "./errors.ts";
import { DEFAULTS, type MongodbSettings } from "./settings.ts";

export type Driver = typeof import("mongodb");

interface Collection {
  readonly database: string;
  readonly collection: string;
}

const CONNECT_SECONDS = 10;

/** A pool of connections as one user, opened when it is first needed. */
export class Client {
  readonly #settings: MongodbSettings;
  #opening: Promise<{ driver: Driver; mongo: MongoClient }> | undefined;

  constructor(settings: MongodbSettings) {
    this.#settings = settings;
  }

  /** Another client for a call's own credentials, if it has any. One that went unused would leave it our rights. */
  as(credentials: Credentials = {}): Client | undefined {
    const given = Object.keys(credentials).filter((name) => (credentials[name] ?? undefined) !== undefined);
    const stray = given.find((name) => name !== "user" && name !== "password");
    if (stray !== undefined) {
      throw new MetaMapsError(
        "invalid-option",
        `MongoDB takes no credential called ${JSON.stringify(stray)}.`,
        {
          path: ["credentials", stray],
          hint: "Use user and password.",
        },
      );
    }
    const { user, password } = credentials;
    if (given.length === 0) return undefined;
    // Another user is never tried with the source's password.
    return new Client({
      ...this.#settings,
      ...(user === undefined ? { password } : { user, password: password ?? "" }),
    });
  }

  /** Runs work on the driver, whose errors become ours. */
  async use<T>(work: (mongo: MongoClient, driver: Driver) => Promise<T>): Promise<T> {
    try {
      this.#opening ??= this.#open().catch((error: unknown) => {
        this.#opening = undefined;
        throw error;
      });
      const { mongo, driver } = await this.#opening;
      return await work(mongo, driver);
    } catch (error) {
      throw asOurError(error, this.#settings);
    }
  }

  /** The documents of a pipeline, in the batches that the server sends, each of 16 MB at most. */
  async *aggregate(
    { database, collection }: Collection,
    stages: (driver: Driver) => Document[],
    options: AggregateOptions & { signal?: AbortSignal | undefined },
  ): AsyncGenerator<Document[]> {
    const { signal, ...rest } = options;
    const maxTimeMS = Math.ceil(1000 * (this.#settings.timeout ?? DEFAULTS.timeout));
    const cursor = await this.use(async (mongo, driver) =>
      mongo
        .db(database)
        .collection(collection)
        .aggregate(stages(driver), {
          maxTimeMS,
          allowDiskUse: true,
          bsonRegExp: true,
          useBigInt64: true,
          ...rest,
          ...(signal && { signal }),
        }),
    );
    try {
      while (await this.use(() => cursor.hasNext())) yield cursor.readBufferedDocuments();
    } finally {
      await cursor.close().catch(() => {});
    }
  }

  async close(): Promise<void> {
    const opened = await this.#opening?.catch(() => undefined);
    this.#opening = undefined;
    await opened?.mongo.close();
  }

  async #open(): Promise<{ driver: Driver; mongo: MongoClient }> {
    const driver = await import("mongodb").catch((cause: unknown) => {
      throw new MetaMapsError("missing-driver", 'The driver "mongodb" is not installed.', {
        hint: "Install it: npm install mongodb",
        cause,
      });
    });
    const { url, user, password, timeout = DEFAULTS.timeout } = this.#settings;
    const [, userInUrl, passwordInUrl] = /^[^/]*\/\/([^:@/]*)(?::([^@/]*))?@/.exec(url) ?? [];
    const decoded = (part: string | undefined): string | undefined => part && decodeURIComponent(part);
    const [username, secret] = [user ?? decoded(userInUrl), password ?? decoded(passwordInUrl)];
    if (secret !== undefined && username === undefined)
      throw new MetaMapsError("invalid-source", "A password is given, but no user.", { path: ["user"] });
    const isOverridden = username !== undefined && (user ?? password) !== undefined;
    const mongo = new driver.MongoClient(isOverridden ? url.replace(/\/\/[^@/]*@/, "//") : url, {
      ...(isOverridden && { auth: { username, ...(secret !== undefined && { password: secret }) } }),
      ...(!/serverSelectionTimeoutMS=/i.test(url) && {
        serverSelectionTimeoutMS: 1000 * Math.min(timeout, CONNECT_SECONDS),
      }),
    });
    await mongo.connect().catch(async (error: unknown) => {
      await mongo.close();
      throw error;
    });
    return { driver, mongo };
  }
}
