import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { MetaMapsError } from "@metamaps/core";
import type { ServerOptions } from "../options.ts";
import type { Player } from "../store/players.ts";
import type { Store } from "../store/store.ts";
import { jwtReader, tokenAt } from "./jwt.ts";
import { askWebhook } from "./webhook.ts";

const OWN_OPERATOR = "00000000-0000-0000-0000-000000000000";
const SHORTEST_TOKEN = 16;

type SignInWay = "token" | "wallet" | "jwt" | "webhook";

export interface Callers {
  readonly ways: readonly SignInWay[];
  /** Owns the offered connections and the default map. A Hasura host may have none. */
  readonly operator: Player | undefined;
  /** Who sent these headers, or a link's token: undefined for nobody, and an error for a credential that is no good. */
  identify(headers: IncomingHttpHeaders, inLink?: string): Promise<Player | undefined>;
}

export async function callersOf({ players, tickets }: Store, options: ServerOptions): Promise<Callers> {
  const { token, shared } = options;
  const { jwt, webhook, wallet = !jwt && !webhook } = shared ?? {};
  const operatorId = options.operator ?? (players.isHost ? undefined : OWN_OPERATOR);
  const operator = operatorId === undefined ? undefined : await players.admitId(operatorId);
  if (!operator && (operatorId ?? token ?? Object.keys(options.sources ?? {})[0]) !== undefined) {
    throw new MetaMapsError(
      "invalid-option",
      "On a host's database, the operator must be one of its players.",
      {
        path: ["operator"],
        hint: "Give the `id` of a row in its `player` table.",
      },
    );
  }
  if (token === undefined ? !shared : token.length < SHORTEST_TOKEN) {
    throw new MetaMapsError("invalid-option", `The token needs at least ${SHORTEST_TOKEN} characters.`, {
      path: ["token"],
      hint: "Make one with `openssl rand -hex 16`.",
    });
  }
  const jwts = jwt && (await jwtReader(jwt));
  const isOn = { token, wallet: shared && wallet, jwt, webhook };

  async function admit(id: string | undefined): Promise<Player | undefined> {
    if (id === undefined) return undefined;
    // Another system's word never makes anyone the operator whom we made up.
    const player = id === OWN_OPERATOR ? undefined : await players.admitId(id);
    if (!player) throw notAPlayer();
    return player;
  }

  return {
    ways: (["token", "wallet", "jwt", "webhook"] as const).filter((way) => isOn[way]),
    operator,
    async identify(headers, inLink) {
      const authorization = headers.authorization ?? (inLink && `Bearer ${inLink}`);
      const bearer = bearerOf(authorization ?? "");
      if (token !== undefined && isSame(bearer, token)) return operator;
      const holder = isOn.wallet && bearer ? await tickets.holderOf(bearer) : undefined;
      if (holder !== undefined) return players.byId(holder);
      const place = jwts?.place;
      const isJwt = bearer.split(".").length === 3 && (!place || bearer === inLink);
      const given = isJwt ? bearer : place && tokenAt(place, headers);
      if (jwts && given) return admit(await jwts.playerIdIn(given, headers));
      if (!authorization) return undefined;
      if (webhook) return admit(await askWebhook(webhook, authorization));
      const again = place ? `Send the JWT in the ${place.kind} ${place.name}.` : "Sign in again.";
      throw new MetaMapsError("not-signed-in", "The token is wrong, or has expired.", {
        hint: shared ? again : "Open the link that `metamaps serve` printed.",
      });
    },
  };
}

export function bearerOf(authorization: string): string {
  return /^bearer +(\S+)$/i.exec(authorization)?.[1] ?? "";
}

export function notAPlayer(): MetaMapsError {
  return new MetaMapsError("forbidden", "This site has no such player.", {
    hint: "Join the site first, then sign in here.",
  });
}

function isSame(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}
