import { MetaMapsError } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";

const PART_BYTES = 256 * 1024;

/** Content in small parts, so that the server's thread never copies much of it at once. */
export type Bytes = readonly Uint8Array[];

export function bytesOf(content: string | Uint8Array): Bytes {
  const whole = typeof content === "string" ? Buffer.from(content) : content;
  const parts: Uint8Array[] = [];
  for (let at = 0; at < whole.length; at += PART_BYTES) parts.push(whole.subarray(at, at + PART_BYTES));
  return parts;
}

export function textOf(bytes: Bytes): string {
  return Buffer.concat(bytes).toString();
}

export function lengthOf(bytes: Bytes): number {
  return bytes.reduce((sum, part) => sum + part.length, 0);
}

/** JSON that a job has written, and that the server passes on unread. */
export interface Written<Value> {
  readonly bytes: Bytes;
  /** Never set. It holds the type, for a route's reply to be checked against. */
  readonly of?: Value;
}

export function written<Value>(value: Value): Written<Value> {
  return { bytes: bytesOf(JSON.stringify(value)) };
}

export function isWritten(value: unknown): value is Written<unknown> {
  return (value as Partial<Written<unknown>> | undefined)?.bytes?.[0] instanceof Uint8Array;
}

export function answerTooLarge(most: number): MetaMapsError {
  return new MetaMapsError("too-large", `The answer would be larger than ${formatCount(most)} bytes.`, {
    hint: "Ask for fewer rows, or fewer fields. The operator can raise the limit `answer`.",
  });
}
