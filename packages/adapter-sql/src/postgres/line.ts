import type { Value } from "@metamaps/core";
import type { Client, ClientConfig, Query } from "pg";

const SMALL_INTEGER_TYPES = [21, 23];
/** Values stay text: pg's own parsers shift dates by the machine's zone and drop microseconds. */
export const AS_TEXT = {
  getTypeParser: (id: number) => (SMALL_INTEGER_TYPES.includes(id) ? Number : String),
} as ClientConfig["types"];

/** What a session is doing when it is given up. */
export interface Parting {
  readonly interrupt: boolean;
  /** A statement is still running. */
  readonly isBusy: boolean;
  readonly isInTransaction: boolean;
}

/** How statements reach one session: on a connection of our own, or on one that the host lent us. */
export interface Line {
  readonly flow: { pause(): void; resume(): void };
  /** Where the driver's client is within reach, several statements can share a round trip. */
  readonly client?: Client;
  /** A session that others will use must be left with no prepared statement of ours. */
  readonly isOurs: boolean;
  /** One at a time. It rejects with the driver's own error. */
  run(text: string, params: readonly Value[], row: (values: unknown[]) => void): Promise<void>;
  setIdle?(isIdle: boolean): void;
  /** It may be called twice, and never throws. */
  close(parting: Parting): Promise<void>;
}

export function runOn(client: Client): Line["run"] {
  // The host's copy of pg may not be ours.
  const driver = client.constructor as unknown as { Query: typeof Query };
  return (text, params, row) =>
    new Promise((resolve, reject) => {
      client
        .query(new driver.Query({ text, values: [...params], rowMode: "array", types: AS_TEXT } as never))
        .on("row", (values) => row(values as unknown[]))
        .on("error", reject)
        .on("end", () => resolve());
    });
}
