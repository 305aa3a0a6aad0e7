import { MetaMapsError } from "@metamaps/core";
import type { Player } from "../store/players.ts";
import type { Store } from "../store/store.ts";
import { notAPlayer } from "./callers.ts";

const NONCE_SECONDS = 600;
const SESSION_SECONDS = 7 * 86_400;

/** A Sign-In with Ethereum (EIP-4361) message, good for one sign-in. */
export async function challengeFor(
  { tickets }: Store,
  site: URL,
  address: `0x${string}`,
  chainId: number,
): Promise<{ message: string; nonce: string }> {
  const { createSiweMessage } = await import("viem/siwe");
  const { ticket: nonce, expiresAt } = await tickets.issue(null, NONCE_SECONDS);
  const message = createSiweMessage({
    address: address.toLowerCase() as typeof address,
    chainId,
    domain: site.host,
    uri: site.origin,
    statement: "Sign in to MetaMaps.",
    version: "1",
    nonce,
    expirationTime: new Date(expiresAt),
  });
  return { message, nonce };
}

/** Verifies a signed message, and opens a session for the player who has its address. */
export async function signInWithWallet(
  { tickets, players }: Store,
  site: URL,
  message: string,
  signature: `0x${string}`,
): Promise<{ token: string; expiresAt: string; player: Player }> {
  const [siwe, { verifyMessage }] = await Promise.all([import("viem/siwe"), import("viem/utils")]);
  const parsed = siwe.parseSiweMessage(message);
  const { address, nonce } = parsed;
  if (!address || !nonce) throw refused("it is not a Sign-In with Ethereum message");
  if (parsed.domain !== site.host) throw refused("it was written for another site");
  if (!siwe.validateSiweMessage({ message: parsed })) throw refused("it has expired, or is not valid yet");
  if (!(await verifyMessage({ address, message, signature }).catch(() => false)))
    throw refused("the signature is not that of its address");
  if (!(await tickets.spend(nonce))) throw refused("its nonce has been used, or has expired");

  const player = await players.admitAddress(address);
  if (!player) throw notAPlayer();
  const { ticket: token, expiresAt } = await tickets.issue(player.id, SESSION_SECONDS);
  return { token, expiresAt, player };
}

function refused(reason: string): MetaMapsError {
  return new MetaMapsError("not-signed-in", `The sign-in was refused: ${reason}.`, {
    hint: "Ask for a new message, and sign that.",
  });
}
