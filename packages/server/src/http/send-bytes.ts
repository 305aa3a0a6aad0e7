import { Readable } from "node:stream";
import type { FastifyReply } from "fastify";
import { type Bytes, lengthOf } from "../workers/bytes.ts";

export function sendBytes(reply: FastifyReply, bytes: Bytes): FastifyReply {
  if (bytes.length > 1) return reply.header("content-length", lengthOf(bytes)).send(Readable.from(bytes));
  const [only] = bytes;
  return reply.send(only && Buffer.from(only.buffer, only.byteOffset, only.length));
}

export function sendJson(reply: FastifyReply, json: string | { readonly bytes: Bytes }): FastifyReply {
  reply.type("application/json; charset=utf-8");
  return typeof json === "string" ? reply.send(json) : sendBytes(reply, json.bytes);
}
