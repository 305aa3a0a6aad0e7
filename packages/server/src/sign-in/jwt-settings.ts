import { MetaMapsError, parseJson } from "@metamaps/core";
import { validateSecret } from "@metamaps/core/internal";
import * as z from "zod";
import type { JwtOptions } from "../options.ts";
import { parseJsonPath } from "./json-path.ts";

const jsonPath = z
  .string()
  .refine((text) => parseJsonPath(text) !== undefined, 'Write a JSON path, such as $.user.id or $["a b"][0]');
const literal = z.union([z.string(), z.array(z.string())]);

const schema = z
  .strictObject({
    type: z
      .string()
      .regex(/^((HS|RS|ES)(256|384|512)|Ed25519)$/, "Write an algorithm, such as HS256 or RS256")
      .optional(),
    key: z.string().min(32, "The key needs at least 32 characters").optional(),
    jwk_url: z.url().optional(),
    claims_namespace: z.string().optional(),
    claims_namespace_path: jsonPath.optional(),
    claims_format: z.enum(["json", "stringified_json"]).optional(),
    claims_map: z
      .record(z.string(), z.union([literal, z.strictObject({ path: jsonPath, default: literal.optional() })]))
      .optional(),
    audience: literal.optional(),
    issuer: z.string().optional(),
    allowed_skew: z.number().nonnegative().optional(),
    header: z
      .strictObject({
        type: z
          .string()
          .regex(/^(Authorization|Cookie|CustomHeader)$/i, "Write Authorization, Cookie or CustomHeader"),
        name: z
          .string()
          .regex(/^[\w!#$%&'*+.^`|~-]+$/, "This cannot name a header or a cookie")
          .optional(),
      })
      .refine(({ type, name }) => name !== undefined || /^Authorization$/i.test(type), "Give its `name` too")
      .optional(),
  })
  .refine(
    (settings) => settings.claims_namespace === undefined || settings.claims_namespace_path === undefined,
    "Give claims_namespace or claims_namespace_path, but not both",
  );

export type JwtSettings = z.infer<typeof schema>;

/** As Hasura reads them: a null is no setting, and `header` may be JSON in a string. */
export function checkedJwtSettings(options: JwtOptions): JwtSettings {
  if (typeof options !== "object" || Array.isArray(options)) {
    throw new MetaMapsError("invalid-option", "The JWT settings are not one object.", {
      hint: "Give one secret, as in HASURA_GRAPHQL_JWT_SECRET.",
    });
  }
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null));
  if (typeof given.header === "string") given.header = parseJson(given.header, "The JWT's header setting");
  return validateSecret(schema, given, "invalid-option");
}
