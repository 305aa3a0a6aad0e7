import { MetaMapsError, type Progress } from "@metamaps/core";
import { fromSource, isOpen } from "../audience.ts";
import type { Parcel, Task } from "../jobs/job.ts";
import type { Catalogs } from "../jobs/loan.ts";
import type { Setup } from "../jobs/workshop.ts";
import { Fault, type Trace, traceOf } from "../log.ts";

/** A worker that has jobs says this often that its event loop is free. */
export const PULSE_MS = 100;

type Failure =
  | { readonly error: ReturnType<MetaMapsError["toJSON"]>; readonly isOpen: boolean }
  | { readonly trace: Trace };

type Part = { readonly kind: "part"; readonly id: number; readonly part: Uint8Array };

export type ToWorker =
  | Part
  | { readonly kind: "setup"; readonly setup: Setup }
  | { readonly kind: "start"; readonly id: number; readonly task: Task }
  | { readonly kind: "catalogs"; readonly id: number; readonly catalogs: Catalogs }
  | { readonly kind: "cancel"; readonly id: number }
  | { readonly kind: "forget"; readonly key: string }
  | { readonly kind: "leave" };

export type FromWorker =
  | Part
  | { readonly kind: "pulse" }
  | { readonly kind: "needs catalogs"; readonly id: number }
  | { readonly kind: "progress"; readonly id: number; readonly progress: Progress }
  | { readonly kind: "done"; readonly id: number; readonly output: Parcel }
  | { readonly kind: "failed"; readonly id: number; readonly failure: Failure };

/** Sends all but the last part of a parcel's bytes ahead, one at a time, and gives what is left to send. */
export async function sendAhead(
  id: number,
  parcel: Parcel,
  send: (part: Part) => Promise<void>,
): Promise<Parcel> {
  const { bytes = [] } = parcel;
  if (bytes.length <= 1) return parcel;
  for (const part of bytes.slice(0, -1)) await send({ kind: "part", id, part });
  return { ...parcel, bytes: bytes.slice(-1) };
}

export function withParts(parcel: Parcel, ahead: readonly Uint8Array[] = []): Parcel {
  return ahead.length > 0 ? { ...parcel, bytes: [...ahead, ...(parcel.bytes ?? [])] } : parcel;
}

export function failureOf(thrown: unknown): Failure {
  return thrown instanceof MetaMapsError
    ? { error: thrown.toJSON(), isOpen: isOpen(thrown) }
    : { trace: traceOf(thrown) };
}

export function errorOf(failure: Failure): unknown {
  if ("trace" in failure) return new Fault(failure.trace);
  const error = new MetaMapsError(failure.error.code, failure.error.message, failure.error);
  return failure.isOpen ? error : fromSource(error);
}
