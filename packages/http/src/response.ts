import { type ErrorCode, MetaMapsError, type Value } from "@metamaps/core";
import { valueAt } from "@metamaps/core/kit";
import { parseExactJson } from "@metamaps/core/values";
import { placeOf } from "./url.ts";

export interface HttpResponse {
  /** Where the answer came from, after any redirects. */
  readonly url: URL;
  readonly status: number;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly text: string;
  /** The credentials were held back, since this is not the source's origin. */
  readonly isAbroad: boolean;
  /** The server's own words, made fit for an error: short, and with no secret that it may have echoed. */
  quote(words: string): string;
}

export const PROXY_HINT = "Put the proxy's user and password in its address.";

const REFUSALS: Record<number, [ErrorCode, string]> = {
  401: ["authentication-failed", "Give a credential, such as the setting `token`."],
  403: ["permission-denied", "Check that the credential may read this."],
  404: ["query-failed", "Check the URL's path."],
  407: ["authentication-failed", PROXY_HINT],
  429: ["query-failed", "The server limits its rate. Try later, or lower `concurrency`."],
};

export function statusError(response: HttpResponse): MetaMapsError {
  const [code, hint] = REFUSALS[response.status] ?? ["query-failed", undefined];
  const reason = reasonIn(response.text);
  const isWithheld = response.isAbroad && (response.status === 401 || response.status === 403);
  return new MetaMapsError(
    isWithheld ? "permission-denied" : code,
    `${placeOf(response.url)} answered ${response.status}${reason ? `: ${response.quote(reason)}` : "."}`,
    {
      hint: isWithheld
        ? "Credentials go only to the source's own origin. If you trust this one, make it the source's URL or `baseUrl`."
        : hint,
    },
  );
}

/** The body of a successful answer, with every digit kept. */
export function jsonOf(response: HttpResponse): Value {
  if (response.status >= 300) throw statusError(response);
  try {
    return parseExactJson(response.text);
  } catch {
    const isPage = /^\s*</.test(response.text);
    const what = isPage
      ? "an HTML or XML page"
      : response.text.trim()
        ? "text that is cut short or broken"
        : "nothing";
    throw new MetaMapsError("bad-response", `${placeOf(response.url)} answered with ${what}, not JSON.`, {
      hint: "Check that the URL names the API itself, and that no sign-in page stands before it.",
    });
  }
}

function reasonIn(text: string): string | undefined {
  try {
    const body = JSON.parse(text);
    const holder = Array.isArray(body.errors) ? body.errors[0] : body;
    return [["message"], ["detail"], ["error", "message"], ["error"], ["title"]]
      .map((path) => valueAt(holder, path))
      .find((value) => typeof value === "string");
  } catch {
    return /^\s*</.test(text) ? /<title>([^<]*)/i.exec(text)?.[1] : text.trim();
  }
}
