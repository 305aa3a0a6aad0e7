import { MetaMapsError } from "@metamaps/core";
import * as z from "zod";
import { route } from "../http/route.ts";
import type { Services } from "../services.ts";
import { bearerOf } from "../sign-in/callers.ts";
import { challengeFor, signInWithWallet } from "../sign-in/wallet.ts";
import { player } from "./schemas.ts";

const hex = (digits: number, what: string) =>
  z.string().regex(new RegExp(`^0x[0-9a-fA-F]{${digits}}$`), `This is not ${what}`);

export const sessionRoutes = {
  "GET /health": route({
    summary: "Whether the server answers, and its store can be read and written",
    access: "open",
    reply: z.object({ status: z.literal("ok") }),
    async handle({ services }) {
      await services.store.checkHealth();
      return { status: "ok" as const };
    },
  }),

  "GET /api/session": route({
    summary: "Who the caller is, and the ways to sign in",
    access: "anyone",
    reply: z.object({
      player: player.nullable(),
      isShared: z.boolean(),
      signIn: z.array(z.enum(["token", "wallet", "jwt", "webhook"])),
      maxNodes: z.int().describe("The highest budget that a view may have."),
    }),
    handle: async ({ services: { options, callers, limits }, player: caller }) => ({
      player: caller ?? null,
      isShared: options.shared !== undefined,
      signIn: [...callers.ways],
      maxNodes: limits.nodes,
    }),
  }),

  "POST /api/session/challenge": route({
    summary: "A Sign-In with Ethereum message for a wallet to sign",
    access: "open",
    body: z.strictObject({ address: hex(40, "an Ethereum address"), chainId: z.int().positive().optional() }),
    reply: z.object({ message: z.string(), nonce: z.string() }),
    handle: ({ services, body: { address, chainId = 1 } }) =>
      challengeFor(services.store, walletSite(services), address as `0x${string}`, chainId),
  }),

  "POST /api/session": route({
    summary: "Trades a signed message for a bearer token",
    access: "open",
    body: z.strictObject({ message: z.string().max(4000), signature: hex(130, "a wallet's signature") }),
    reply: z.object({ token: z.string(), expiresAt: z.string(), player }),
    status: 201,
    handle: ({ services, body: { message, signature } }) =>
      signInWithWallet(services.store, walletSite(services), message, signature as `0x${string}`),
  }),

  "DELETE /api/session": route({
    summary: "Ends the session that a wallet opened",
    access: "player",
    async handle({ services, request }) {
      await services.store.tickets.spend(bearerOf(request.headers.authorization ?? ""));
    },
  }),
};

function walletSite({ options: { shared }, callers }: Services): URL {
  if (shared && callers.ways.includes("wallet")) return new URL(shared.publicUrl);
  throw new MetaMapsError("not-found", "This server has no sign-in by wallet.", {
    hint: "GET /api/session lists the ways to sign in.",
  });
}
