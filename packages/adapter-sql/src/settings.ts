import * as z from "zod";

const DEFAULT_TIMEOUT_SECONDS = 60;

export const settingsSchema = z.strictObject({
  url: z
    .string()
    .min(1)
    .meta({ title: "URL", description: "postgres://…, mysql://…, mariadb://…, trino://… or sqlite:PATH" }),
  user: z.string().optional().meta({ title: "User", description: "In place of the URL's." }),
  password: z
    .string()
    .optional()
    .meta({ title: "Password", description: "In place of the URL's.", secret: true }),
  getPassword: z
    .custom<() => string | Promise<string>>((value) => typeof value === "function")
    .optional()
    .meta({ description: "Asked for each new connection, for a password that expires.", hidden: true }),
  token: z
    .string()
    .optional()
    .meta({ title: "Token", description: "For Trino, in place of a password.", secret: true }),
  timeout: z
    .number()
    .positive()
    .max(86_400)
    .optional()
    .meta({
      title: "Time-out",
      description: `The seconds that one statement may take, ${DEFAULT_TIMEOUT_SECONDS} by default.`,
    }),
  environment: z.record(z.string(), z.string().optional()).optional().meta({
    description: "Where to look up PGHOST, MYSQL_PWD and the like. By default, nowhere.",
    secret: true,
    hidden: true,
  }),
});

export type SqlSettings = z.infer<typeof settingsSchema>;

export interface PoolSettings {
  /** A pool of `pg` or `mysql2`, or a Kysely instance for PostgreSQL. It stays yours, and is never closed. */
  readonly pool:
    | { connect(): unknown }
    | { getConnection(...args: never[]): unknown }
    | { selectFrom: unknown };
  /** The seconds that one statement may take. */
  readonly timeout?: number | undefined;
}

export function timeoutMs(settings: SqlSettings): number {
  return Math.ceil(1000 * (settings.timeout ?? DEFAULT_TIMEOUT_SECONDS));
}
