import * as z from "zod";
import { VERSION } from "../assets.ts";
import { describeRoutes } from "../http/openapi.ts";
import { type Route, type Routes, route } from "../http/route.ts";
import { answerRoutes } from "./answers.ts";
import { catalogRoutes } from "./catalogs.ts";
import { connectionRoutes } from "./connections.ts";
import { graphqlRoutes } from "./graphql.ts";
import { mapRoutes } from "./maps.ts";
import { pictureRoutes } from "./pictures.ts";
import { sessionRoutes } from "./session.ts";
import { sharingRoutes } from "./sharing.ts";
import { uploadRoutes } from "./uploads.ts";
import { viewRoutes } from "./views.ts";

type All = typeof sessionRoutes &
  typeof connectionRoutes &
  typeof uploadRoutes &
  typeof catalogRoutes &
  typeof viewRoutes &
  typeof answerRoutes &
  typeof mapRoutes &
  typeof sharingRoutes &
  typeof pictureRoutes;

/** For a typed client: `Api["PUT /api/maps/:id"]["body"]`, and likewise `query` and `reply`. */
export type Api = {
  [Name in keyof All]: All[Name] extends Route<infer _Who, infer Body, infer Query, infer Reply>
    ? { body: Body; query: Query; reply: Reply }
    : never;
};

let description: Record<string, unknown> | undefined;

export const routes: Routes = {
  ...sessionRoutes,
  ...connectionRoutes,
  ...uploadRoutes,
  ...catalogRoutes,
  ...viewRoutes,
  ...answerRoutes,
  ...mapRoutes,
  ...sharingRoutes,
  ...pictureRoutes,
  ...graphqlRoutes,
  "GET /openapi.json": route({
    summary: "This description",
    access: "open",
    reply: z.record(z.string(), z.unknown()),
    async handle() {
      description ??= describeRoutes(routes, VERSION);
      return description;
    },
  }),
};
