import type { Value } from "@metamaps/core";
import type { Client, Connection, Submittable } from "pg";

const MOST_PREPARED = 64;

export interface Command {
  readonly text: string;
  readonly params?: readonly Value[];
  /** Gets each row, as text. */
  readonly row?: (values: unknown[]) => void;
}

export interface Failure {
  readonly cause: unknown;
  readonly command: Command | undefined;
}

/** Sends several statements in one round trip, and has the server keep their plans where it is ours alone. */
export class Pipeline {
  /** Behind a pooler, a named statement would be left on a session that others get, and be missing from the next. */
  keepsPlans = false;
  readonly #client: Client;
  /** By text, with the latest used last. */
  readonly #names = new Map<string, string>();
  readonly #unwanted: string[] = [];
  #count = 0;

  constructor(client: Client) {
    this.#client = client;
  }

  /** The server skips whatever follows a failure. */
  send(commands: readonly Command[], finish: (failure?: Failure) => void): void {
    let done = 0;
    const handlers = {
      submit: (connection: Connection) => this.#write(connection, commands),
      handleDataRow: ({ fields }: { fields: unknown[] }) => commands[done]?.row?.(fields),
      handleCommandComplete: () => done++,
      handleReadyForQuery: () => finish(),
      handleError: (cause: unknown) => {
        // These may not have been prepared.
        for (const { text } of commands.slice(done)) this.#forget(text);
        finish({ cause, command: commands[done] });
      },
    };
    this.#client.query(handlers as Submittable);
  }

  #write(connection: Connection, commands: readonly Command[]): void {
    connection.stream.cork();
    for (const name of this.#unwanted.splice(0)) connection.close({ type: "S", name }, true);
    for (const { text, params = [] } of commands) {
      const known = this.#names.get(text);
      const name = known ?? (this.keepsPlans ? `metamaps${++this.#count}` : "");
      this.#names.delete(text);
      if (name) this.#names.set(text, name);
      if (!known) connection.parse({ text, name, types: [] }, true);
      connection.bind({ statement: name, values: params.map(spelled) }, true);
      connection.execute({}, true);
    }
    connection.sync();
    connection.stream.uncork();
    for (const text of this.#names.keys()) {
      if (this.#names.size <= MOST_PREPARED) break;
      this.#forget(text);
    }
  }

  #forget(text: string): void {
    const name = this.#names.get(text);
    if (name) this.#unwanted.push(name);
    this.#names.delete(text);
  }
}

function spelled(value: Value): string | null {
  if (!Array.isArray(value)) return value === null ? null : String(value);
  return `{${value.map((item) => (item === null ? "NULL" : `"${String(item).replace(/["\\]/g, "\\$&")}"`))}}`;
}
