import { readFile } from "node:fs/promises";
import { type Connection, type InferenceOptions, MetaMapsError, parseJson, type View } from "@metamaps/core";
import { createGateway } from "@metamaps/gateway";
import { wrongCall } from "../terminal/task.ts";

/** The view of a GraphQL query in a file. */
export async function queryView(
  connection: Connection,
  path: string,
  variables: string | undefined,
  call: InferenceOptions,
): Promise<View> {
  const query = await readFile(path, "utf8").catch((cause: unknown) => {
    throw new MetaMapsError("missing-file", `The query ${path} cannot be read.`, {
      hint: "--query takes the path of a file that holds the query.",
      cause,
    });
  });
  const values = variables === undefined ? {} : parseJson(variables, "--variables");
  if (typeof values !== "object" || values === null || Array.isArray(values))
    throw wrongCall("--variables takes a JSON object.", `For example: --variables '{"id": 42}'`);
  const options = { signal: call.signal, variableValues: values as Record<string, unknown> };
  try {
    return await (await createGateway(connection)).toView(query, options);
  } catch (error) {
    // Only a query that names something unknown has to wait for the profile, which may find it.
    if (!(error instanceof MetaMapsError) || !/Cannot query field|is not defined by type/.test(error.message))
      throw error;
    const catalog = await connection.profile(call);
    return (await createGateway(connection, { catalog })).toView(query, options);
  }
}
