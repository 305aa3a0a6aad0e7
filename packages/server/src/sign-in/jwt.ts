import type { IncomingHttpHeaders } from "node:http";
import { MetaMapsError } from "@metamaps/core";
import type { JWTPayload } from "jose";
import type { JwtOptions } from "../options.ts";
import { playerIdInClaims, refusedJwt } from "./jwt-claims.ts";
import { keysOf } from "./jwt-keys.ts";
import { checkedJwtSettings } from "./jwt-settings.ts";

/** Where a token comes, if not in `Authorization`. */
export interface JwtPlace {
  readonly kind: "cookie" | "header";
  readonly name: string;
}

export interface JwtReader {
  readonly place: JwtPlace | undefined;
  /** Verifies a token as Hasura's JWT mode does, and gives the player's id in it. */
  playerIdIn(token: string, headers: IncomingHttpHeaders): Promise<string | undefined>;
}

export function jwtPlaceOf(options: JwtOptions): JwtPlace | undefined {
  const { type = "Authorization", name = "" } = checkedJwtSettings(options).header ?? {};
  if (/^Authorization$/i.test(type)) return undefined;
  return /^Cookie$/i.test(type) ? { kind: "cookie", name } : { kind: "header", name: name.toLowerCase() };
}

export function tokenAt({ kind, name }: JwtPlace, headers: IncomingHttpHeaders): string | undefined {
  if (kind === "header") return headers[name]?.toString() || undefined;
  const cookies = headers.cookie?.split(";").map((cookie) => cookie.trim()) ?? [];
  const found = cookies.filter((cookie) => cookie.startsWith(`${name}=`));
  if (found.length > 1) throw refusedJwt("there are several");
  return found[0]?.slice(name.length + 1) || undefined;
}

export async function jwtReader(options: JwtOptions): Promise<JwtReader> {
  const settings = checkedJwtSettings(options);
  const { type, audience, issuer, allowed_skew: clockTolerance } = settings;
  const { jwtVerify, errors } = await import("jose");
  const keys = await keysOf(settings);
  const algorithms = type === "Ed25519" ? [type, "EdDSA"] : type ? [type] : undefined;
  const checks = { algorithms, audience, clockTolerance };

  async function verified(token: string): Promise<JWTPayload> {
    try {
      return (await jwtVerify(token, keys, checks)).payload;
    } catch (error) {
      if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
      // The token does not say which of the published keys is its own.
      for await (const key of error) {
        const result = await jwtVerify(token, key, checks).catch((failure) => {
          if (!(failure instanceof errors.JWSSignatureVerificationFailed)) throw failure;
        });
        if (result) return result.payload;
      }
      throw new errors.JWSSignatureVerificationFailed();
    }
  }

  return {
    place: jwtPlaceOf(options),
    async playerIdIn(token, headers) {
      try {
        const payload = await verified(token);
        // As in Hasura, a token that names no issuer passes.
        if (issuer !== undefined && payload.iss !== undefined && payload.iss !== issuer)
          throw refusedJwt("it is from another issuer");
        return playerIdInClaims(payload, settings, headers["x-hasura-role"]?.toString());
      } catch (error) {
        if (error instanceof MetaMapsError) throw error;
        throw refusedJwt(error instanceof errors.JOSEError ? error.message : "it cannot be read");
      }
    },
  };
}
