import { MetaMapsError } from "@metamaps/core";
import * as z from "zod";
import { graphiqlPage, sendGraphiqlFile } from "../http/graphiql.ts";
import { notSignedIn } from "../http/mount.ts";
import { type Access, type Call, route } from "../http/route.ts";
import { sendBytes } from "../http/send-bytes.ts";
import { findConnection } from "../sources/offer.ts";

const MOST_CONNECTIONS = 20;
/** Of a request's time. The rest is for the query itself. */
const SHARE_FOR_PROFILE = 0.75;

const spelling = z
  .enum(["metamaps", "hasura"])
  .optional()
  .describe("With hasura, timestamps and errors' codes are as in Hasura.");
const oneRequest = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

export const graphqlRoutes = {
  "POST /graphql/:name": route({
    summary:
      "GraphQL over HTTP. Several connections, as `a,b`, make one schema with the relations between them",
    access: "player",
    takesText: "query",
    query: z.looseObject({ spelling }),
    body: z.union([oneRequest, z.array(oneRequest)]),
    reply: "application/graphql-response+json",
    handle: answer,
  }),

  "GET /graphql/:name": route({
    summary: "GraphQL over HTTP, or for a browser, GraphiQL",
    access: "anyone",
    query: z.looseObject({
      query: z.string().optional(),
      variables: z.string().optional(),
      operationName: z.string().optional(),
      spelling,
    }),
    reply: "application/graphql-response+json",
    async handle(call) {
      const isBrowser = call.request.headers.accept?.includes("text/html") && call.query.query === undefined;
      return isBrowser ? graphiqlPage(call.reply) : answer(call);
    },
  }),

  "GET /graphiql/:name": route({
    summary: "GraphiQL's scripts and styles",
    access: "open",
    reply: "*/*",
    handle: ({ request, reply, params }) => sendGraphiqlFile(request, reply, params.name),
  }),
};

async function answer(
  call: Call<Access, unknown, { spelling?: z.infer<typeof spelling> }>,
): Promise<unknown> {
  const { services, player, params, caller, signal, request, reply } = call;
  if (!player) throw notSignedIn();
  const names = [...new Set(params.name.split(","))];
  if (names.length > MOST_CONNECTIONS)
    throw new MetaMapsError("too-large", `One schema joins at most ${MOST_CONNECTIONS} connections.`);
  const wanted = await Promise.all(
    names.map(async (name) => ({ connection: await findConnection(services, player.id, name) })),
  );
  const { method, url, headers, body } = request;
  const query = {
    method,
    url,
    headers: { accept: headers.accept, "content-type": headers["content-type"] },
    body: body === undefined ? null : String(body),
    spelling: call.query.spelling ?? "metamaps",
  };
  const ask = (patience: number) =>
    services.sources.run(wanted, "answerQuery", query, { caller, signal, patience });

  // A query over what the source declares never waits for the profile.
  let result = await ask(0);
  if (result.awaitsProfile) result = await ask(1000 * services.limits.seconds * SHARE_FOR_PROFILE);
  if (result.awaitsProfile) {
    throw new MetaMapsError("busy", "The source is still being profiled, so its schema is not whole yet.", {
      hint: "Try again soon. Queries over declared keys and relations are answered meanwhile.",
    });
  }
  return sendBytes(reply.code(result.status).headers(result.headers), result.bytes);
}
