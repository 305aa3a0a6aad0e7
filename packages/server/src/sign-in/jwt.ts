import { createPublicKey, createSecretKey } from "node:crypto";
import { MetaMapsError } from "@metamaps/core";
import { validate } from "@metamaps/core/internal";
import type { JWTVerifyGetKey } from "jose";
import * as z from "zod";
import type { JwtOptions } from "../options.ts";
import { playerIdIn } from "./session-variables.ts";

const HASURA_CLAIMS = "https://hasura.io/jwt/claims";

const optionsSchema = z.strictObject({
  type: z
    .string()
    .regex(/^((HS|RS|ES)(256|384|512)|Ed25519)$/, "Write an algorithm, such as HS256 or RS256")
    .optional(),
  key: z.string().min(32, "The key needs at least 32 characters").optional(),
  jwk_url: z.url().optional(),
  claims_namespace: z.string().optional(),
  claims_format: z.enum(["json", "stringified_json"]).optional(),
  audience: z.union([z.string(), z.array(z.string())]).optional(),
  issuer: z.string().optional(),
  allowed_skew: z.number().nonnegative().optional(),
});

/** Returns a function that verifies a token as Hasura's JWT mode does, and gives the player's id in it. */
export async function jwtReader(
  options: JwtOptions,
): Promise<(token: string) => Promise<string | undefined>> {
  const { type, audience, issuer, allowed_skew, claims_namespace } = validate(
    optionsSchema,
    options,
    "invalid-option",
  );
  const { jwtVerify, createRemoteJWKSet, errors } = await import("jose");
  const key = options.jwk_url ? createRemoteJWKSet(new URL(options.jwk_url)) : fixedKey(options);
  const algorithms = type === "Ed25519" ? [type, "EdDSA"] : type ? [type] : undefined;
  return async (token) => {
    try {
      const { payload } = await jwtVerify(token, key, {
        algorithms,
        audience,
        issuer,
        clockTolerance: allowed_skew,
      });
      const claims = payload[claims_namespace ?? HASURA_CLAIMS];
      if (claims === undefined) throw new errors.JWTInvalid("it has no Hasura claims");
      return playerIdIn(typeof claims === "string" ? JSON.parse(claims) : claims);
    } catch (error) {
      const isKeyMissing = error instanceof errors.JWKSTimeout || (error as Error).message === "fetch failed";
      if (isKeyMissing) throw new MetaMapsError("busy", "The keys that verify a JWT could not be fetched.");
      const reason = error instanceof errors.JOSEError ? error.message : "it cannot be read";
      throw new MetaMapsError("not-signed-in", `The JWT was refused: ${reason}.`, { hint: "Sign in again." });
    }
  };
}

function fixedKey({ type, key }: JwtOptions): JWTVerifyGetKey {
  try {
    if (type === undefined || key === undefined) throw new TypeError();
    const made = type.startsWith("HS") ? createSecretKey(Buffer.from(key)) : createPublicKey(key);
    return () => made;
  } catch {
    throw new MetaMapsError("invalid-option", "The JWT settings hold no key that can be used.", {
      hint: 'Give "jwk_url", or a "type" with its "key": a shared secret, or a public key as PEM.',
    });
  }
}
