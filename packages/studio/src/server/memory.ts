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

/** The rest of each name that starts so. */
export function namesUnder(start: string): string[] {
  try {
    const prefix = `metamaps.${start}`;
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(prefix) ? key.slice(prefix.length) : [],
    );
  } catch {
    return [];
  }
}

/** `randomUUID` would need https. */
export function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
}

/** Stands for this tab, across reloads. */
export const TAB = ((): string => {
  try {
    sessionStorage.metamapsTab ??= randomKey();
    return sessionStorage.metamapsTab;
  } catch {
    return randomKey();
  }
})();
