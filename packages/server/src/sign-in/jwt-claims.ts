import { MetaMapsError } from "@metamaps/core";
import { valueAtPath } from "./json-path.ts";
import type { JwtSettings } from "./jwt-settings.ts";
import { playerIdIn, variableIn } from "./session-variables.ts";

const HASURA_CLAIMS = "https://hasura.io/jwt/claims";

export function refusedJwt(reason: string): MetaMapsError {
  return new MetaMapsError("not-signed-in", `The JWT was refused: ${reason}.`, { hint: "Sign in again." });
}

/** The player's id in a verified token. `askedRole` is the request's `X-Hasura-Role`. */
export function playerIdInClaims(
  payload: Readonly<Record<string, unknown>>,
  settings: JwtSettings,
  askedRole: string | undefined,
): string | undefined {
  const variables = settings.claims_map
    ? mapped(payload, settings.claims_map)
    : inNamespace(payload, settings);
  // We give roles no meaning, but a token that Hasura would turn away does not get in here either.
  const allowed = variableIn(variables, "x-hasura-allowed-roles");
  const role = askedRole ?? variableIn(variables, "x-hasura-default-role");
  if (allowed !== undefined && !(Array.isArray(allowed) && (role === undefined || allowed.includes(role))))
    throw refusedJwt("its role is not among its allowed roles");
  const id = playerIdIn(variables);
  if (id === undefined && variableIn(variables, "x-hasura-user-id") !== undefined)
    throw refusedJwt("its x-hasura-user-id is not a text of up to 200 characters");
  return id;
}

function mapped(payload: object, map: NonNullable<JwtSettings["claims_map"]>): object {
  const variables = Object.entries(map).map(([name, rule]) => {
    if (typeof rule === "string" || Array.isArray(rule)) return [name, rule];
    const found = valueAtPath(payload, rule.path);
    // A null is there, so no default stands in for it.
    if (found !== undefined || rule.default !== undefined)
      return [name, found === undefined ? rule.default : found];
    throw refusedJwt(`it has no claim for ${name}`);
  });
  return Object.fromEntries(variables);
}

function inNamespace(payload: Readonly<Record<string, unknown>>, settings: JwtSettings): object {
  const { claims_namespace: key = HASURA_CLAIMS, claims_namespace_path: path } = settings;
  const found = path === undefined ? payload[key] : valueAtPath(payload, path);
  const claims: unknown = typeof found === "string" ? JSON.parse(found) : found;
  if (claims instanceof Object) return claims;
  throw refusedJwt("it has no Hasura claims");
}
