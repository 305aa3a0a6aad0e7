/** A URL without its user and its parameters, either of which may be a secret. */
export function placeOf(url: URL): string {
  return url.origin + url.pathname;
}

/** The parameters of a URL that may be credentials, going by their names. */
export function secretParameters(url: URL): [name: string, value: string][] {
  return [...url.searchParams].filter(([name]) => /key|token|secret|sig|auth|pass/i.test(name));
}

/** A part that is not validly encoded stays as it is. */
export function percentDecoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
