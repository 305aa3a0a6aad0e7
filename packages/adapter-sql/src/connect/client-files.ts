import { readFileSync, statSync } from "node:fs";

export type Environment = Readonly<Record<string, string | undefined>>;

/** A client's own settings file, unless it is missing, or its permissions have any of the `forbidden` bits. */
export function readClientFile(path: string | undefined, forbidden = 0): string[] | undefined {
  try {
    const stats = statSync(path ?? "");
    const isSafe = stats.isFile() && (process.platform === "win32" || (stats.mode & forbidden) === 0);
    return isSafe
      ? readFileSync(path ?? "", "utf8")
          .replace(/^\ufeff/, "")
          .split(/\r?\n/)
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether a file's password may go where a URL leads. A stranger's view can name any host, so its caller sets this
 * variable, and the file must then name that very host.
 */
export function maySend(
  environment: Environment,
  url: (name: string) => string | undefined,
  named: string | undefined,
): boolean {
  return (
    !environment.METAMAPS_LISTED_HOSTS_ONLY ||
    (url("hostaddr") === undefined && named !== undefined && named === url("host"))
  );
}
