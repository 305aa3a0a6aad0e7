import * as z from "zod";

export const DEFAULTS = { timeout: 60, sampleRows: 1000 };

export type MongodbSettings = {
  /** `mongodb://user@host:port/database`, with the driver's usual parameters. */
  url: string;
  user?: string | undefined;
  password?: string | undefined;
  /** The seconds that one query may take. */
  timeout?: number | undefined;
  /** The documents of each collection to infer its fields from. */
  sampleRows?: number | undefined;
};

export const settingsSchema = z.strictObject({
  url: z
    .string()
    .regex(/^mongodb(\+srv)?:\/\//, "Write mongodb://host/database")
    // The driver would take the rest of such a password for a host, and look that name up.
    .regex(
      /^[^/]*\/\/([^@/?]*@)?[^@?]*(\?[^@]*)?$/,
      "Percent-encode any @, / or ? in the password and the parameters",
    )
    .meta({
      title: "URL",
      description: "mongodb://user@host:port/database, with the driver's usual parameters.",
    }),
  user: z.string().optional().meta({ title: "User" }),
  password: z.string().optional().meta({ title: "Password", secret: true }),
  timeout: z
    .number()
    .positive()
    .max(86_400)
    .optional()
    .meta({
      title: "Time-out",
      description: `The seconds that one query may take, ${DEFAULTS.timeout} by default.`,
    }),
  sampleRows: z
    .int()
    .positive()
    .optional()
    .meta({
      title: "Documents to infer from",
      description: `Of each collection, ${DEFAULTS.sampleRows} by default.`,
    }),
} satisfies Record<keyof MongodbSettings, z.ZodType>);
