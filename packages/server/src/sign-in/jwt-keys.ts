import { createPublicKey, createSecretKey, type KeyObject } from "node:crypto";
import { MetaMapsError } from "@metamaps/core";
import type { JWTVerifyGetKey } from "jose";
import type { JwtSettings } from "./jwt-settings.ts";

const USUAL_LIFE_MS = 600_000;
const SHORTEST_LIFE_MS = 1000;
/** In DER, what stands before the 32 bytes of an Ed25519 public key. */
const ED25519_START = Buffer.from("302a300506032b6570032100", "hex");

export async function keysOf({ type, key, jwk_url }: JwtSettings): Promise<JWTVerifyGetKey> {
  if (jwk_url) return publishedKeys(new URL(jwk_url));
  try {
    if (type === undefined || key === undefined) throw new TypeError();
    const made = type.startsWith("HS") ? createSecretKey(Buffer.from(key)) : publicKeyIn(key);
    return () => made;
  } catch {
    throw new MetaMapsError("invalid-option", "The JWT settings hold no key that can be used.", {
      hint: 'Give "jwk_url", or a "type" with its "key": a shared secret, or a public key or a certificate as PEM.',
    });
  }
}

/** Hasura also takes an Ed25519 key inside a certificate request, which Node does not read. */
function publicKeyIn(pem: string): KeyObject {
  if (!pem.includes("CERTIFICATE REQUEST")) return createPublicKey(pem);
  const request = Buffer.from(pem.replace(/-----.*?-----/g, ""), "base64");
  const at = request.indexOf(ED25519_START);
  return createPublicKey({
    key: request.subarray(at, at + ED25519_START.length + 32),
    format: "der",
    type: "spki",
  });
}

/** Keys are fetched again when their publisher says that they are out of date, or a token names a new one. */
async function publishedKeys(url: URL): Promise<JWTVerifyGetKey> {
  const { createRemoteJWKSet, customFetch, errors } = await import("jose");
  let staleAt = 0;
  const keys = createRemoteJWKSet(url, {
    cacheMaxAge: Number.POSITIVE_INFINITY,
    async [customFetch](target: string, options: RequestInit) {
      const response = await fetch(target, options);
      if (response.ok) staleAt = Date.now() + Math.max(SHORTEST_LIFE_MS, lifeOf(response.headers));
      return response;
    },
  });
  return async (header, token) => {
    try {
      if (Date.now() >= staleAt) await keys.reload();
      return await keys(header, token);
    } catch (error) {
      const tokensFaults = [
        errors.JWKSNoMatchingKey,
        errors.JWKSMultipleMatchingKeys,
        errors.JOSENotSupported,
      ];
      if (tokensFaults.some((kind) => error instanceof kind)) throw error;
      throw new MetaMapsError("busy", "The keys that verify a JWT could not be fetched.", {
        hint: "Try again soon.",
      });
    }
  };
}

function lifeOf(headers: Headers): number {
  const control = headers.get("cache-control") ?? "";
  if (/no-(cache|store)/i.test(control)) return 0;
  const [, seconds] = /(?:max-age|s-maxage)="?(\d+)/i.exec(control) ?? [];
  if (seconds !== undefined) return 1000 * Number(seconds);
  if (/must-revalidate/i.test(control)) return 0;
  const expiry = Date.parse(headers.get("expires") ?? "");
  return Number.isNaN(expiry) ? USUAL_LIFE_MS : expiry - Date.now();
}
