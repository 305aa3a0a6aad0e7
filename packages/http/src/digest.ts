import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

const encoder = new TextEncoder();

/** The SHA-256 of a value's JSON, in hex. Node's own is not in a browser, and the browser's is asynchronous. */
export function digestOf(value: unknown): string {
  return bytesToHex(sha256(encoder.encode(JSON.stringify(value))));
}
