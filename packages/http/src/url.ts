/** Some APIs take their key as a segment of the path. */
const KEY_LIKE = /(?<=\/)(?=[^/]*\d)[\w.~=-]{24,}(?=\/|$)/g;

/** A URL without its user and its parameters, either of which may be a secret. */
export function placeOf(url: URL): string {
  return url.origin + pathOf(url);
}

export function pathOf({ pathname }: URL): string {
  return pathname.replace(KEY_LIKE, "…");
}

/** The parts of a URL that may be secrets, whatever they are called. */
export function secretsIn(url: URL): string[] {
  return [
    ...secretParameters(url).map(([, value]) => value),
    ...[...url.searchParams.values()].filter((value) => /^(?=.*\d)\S{16,}$/.test(value)),
    ...(url.pathname.match(KEY_LIKE) ?? []),
  ];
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

export function withParameter(url: URL, name: string, value: string | number): URL {
  const next = new URL(url);
  next.searchParams.set(name, String(value));
  return withAdded(next, []);
}

/** Many servers read a plus as a plus, so a space is never written as one. */
export function withAdded(url: URL, parameters: readonly (readonly [string, string])[]): URL {
  const next = new URL(url);
  for (const [name, value] of parameters) next.searchParams.append(name, value);
  return Object.assign(next, { search: next.search.replaceAll("+", "%20") });
}
