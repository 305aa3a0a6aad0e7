// What this browser keeps between visits. Storage may be full or forbidden, and the studio works without it.

export function recall<T>(name: string): T | undefined {
  try {
    return JSON.parse(localStorage.getItem(`metamaps.${name}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if the value could not be kept. */
export function remember(name: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(`metamaps.${name}`);
    else localStorage.setItem(`metamaps.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
