import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from "node:crypto";
import { MetaMapsError } from "@metamaps/core";

const CIPHER = "aes-256-gcm";
const SHORTEST_SECRET = 32;

/** Encrypts a value for one place in the store: copied to another row, it does not open. */
export class Seal {
  readonly #key: Buffer;
  readonly #markKey: Buffer;

  constructor(secret: string) {
    if (typeof secret !== "string" || secret.length < SHORTEST_SECRET) {
      throw new MetaMapsError("invalid-option", `The secret needs at least ${SHORTEST_SECRET} characters.`, {
        path: ["secret"],
        hint: "Make one with `openssl rand -hex 32`.",
      });
    }
    this.#key = Buffer.from(hkdfSync("sha256", secret, "metamaps", "connections", 32));
    this.#markKey = Buffer.from(hkdfSync("sha256", secret, "metamaps", "identities", 32));
  }

  /** Stands for a text, which nobody can guess from it without the secret. */
  mark(text: string): string {
    return createHmac("sha256", this.#markKey).update(text).digest("hex").slice(0, 20);
  }

  close(value: unknown, place: string): string {
    const iv = randomBytes(12);
    const cipher = createCipheriv(CIPHER, this.#key, iv).setAAD(Buffer.from(place));
    const text = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
    return ["1", ...[iv, cipher.getAuthTag(), text].map((part) => part.toString("base64url"))].join(".");
  }

  /** Undefined if it was sealed with another secret, or tampered with. */
  open<T>(sealed: string, place: string): T | undefined {
    const [, iv, tag, text] = sealed.split(".").map((part) => Buffer.from(part, "base64url"));
    if (!iv || !tag || !text) return undefined;
    try {
      const decipher = createDecipheriv(CIPHER, this.#key, iv, { authTagLength: 16 });
      decipher.setAAD(Buffer.from(place)).setAuthTag(tag);
      return JSON.parse(Buffer.concat([decipher.update(text), decipher.final()]).toString());
    } catch {
      return undefined;
    }
  }
}
