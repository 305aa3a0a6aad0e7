import type { HttpResponse } from "./response.ts";

const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const FIRST_BACK_OFF_MS = 200;
/** Rates are counted by the minute, so the three usual retries together outlast one. */
const RATE_LIMIT_WAITS_MS = [1000, 8000];
const LAST_RATE_LIMIT_WAIT_MS = 55_000;
const LONGEST_WAIT_MS = 120_000;

export function backOffMs(attempt: number): number {
  return FIRST_BACK_OFF_MS * 2 ** attempt * (1 + Math.random() / 2);
}

/** In milliseconds. Undefined for an answer that asking again would not change, or not soon. */
export function waitBeforeRetry(
  { status, headers }: HttpResponse,
  attempt: number,
  isRateLimited: boolean,
): number | undefined {
  const asked = retryAfterMs(headers["retry-after"]);
  const isPassing =
    isRateLimited || PASSING_STATUSES.includes(status) || (status === 403 && asked !== undefined);
  const own = isRateLimited ? (RATE_LIMIT_WAITS_MS[attempt] ?? LAST_RATE_LIMIT_WAIT_MS) : backOffMs(attempt);
  return isPassing && (asked ?? own) <= LONGEST_WAIT_MS ? (asked ?? own) : undefined;
}

function retryAfterMs(header: string | undefined): number | undefined {
  const wait = /^[\d.]+$/.test(header ?? "") ? Number(header) * 1000 : Date.parse(header ?? "") - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => resolve(signal?.removeEventListener("abort", stop)), milliseconds);
    signal?.addEventListener("abort", stop, { once: true });
  });
}
