import { type ErrorCode, MetaMapsError } from "@metamaps/core";
import { DEFAULTS, type MongodbSettings } from "./settings.ts";

const BY_CODE: Record<number, [ErrorCode, string]> = {
  13: ["permission-denied", "Give a user who has the role `read` on this database."],
  18: [
    "authentication-failed",
    "Check the user and the password. A user of the database admin needs ?authSource=admin.",
  ],
};
const TOOK_TOO_LONG = 50;

/** The driver's error may hold the URL, so it is never kept as a cause. */
export function asOurError(
  error: unknown,
  { url, password, timeout = DEFAULTS.timeout }: MongodbSettings,
): unknown {
  if (!(error instanceof Error) || error instanceof MetaMapsError || error.name === "AbortError")
    return error;
  const { code } = error as { code?: unknown };
  if (code === TOOK_TOO_LONG)
    return new MetaMapsError("timeout", `A query took longer than ${timeout} s.`, {
      hint: "Raise the setting `timeout`, or add a filter or an index.",
    });
  // What the driver says of a URL that it cannot read may quote any part of it.
  if (/Parse|URI|InvalidArgument|MissingCredentials|TypeError|APIError/.test(error.name)) {
    const option = /^options? ([\w, ]+) (?:is|are) not supported/.exec(error.message)?.[1];
    return new MetaMapsError(
      "invalid-source",
      option ? `The driver has no option "${option}".` : "The MongoDB URL is not valid.",
      {
        path: ["url"],
        hint: "Write mongodb://user:password@host:port/database, with special characters percent-encoded.",
      },
    );
  }
  const inUrl = /\/\/[^:@/]*:([^@]+)@/.exec(url)?.[1];
  const reason = [url, password, inUrl].reduce<string>(
    (text, secret) => (secret ? text.replaceAll(secret, "…") : text),
    error.message,
  );
  const isUnreached = /Selection|Network|Topology/.test(error.name) || typeof code === "string";
  const [ours, hint] =
    BY_CODE[Number(code)] ??
    (isUnreached
      ? ["connection-failed", "Check the URL, and that the server is running."]
      : ["query-failed", undefined]);
  // A refusal repeats the whole command, with the filters' values.
  return new MetaMapsError(
    ours,
    `MongoDB: ${reason
      .replace(/ to execute command .*/s, "")
      .replace(/\.$/, "")
      .slice(0, 300)}.`,
    { hint },
  );
}
