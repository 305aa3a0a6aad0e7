import { MetaMapsError } from "@metamaps/core";
import { parseExactJson } from "@metamaps/core/values";
import { host } from "#host";

function isPath(given: unknown): given is string {
  return typeof given === "string" && !/[\n{]/.test(given);
}

/** The content of a setting that may be a path. Text and data pass through. */
export async function readDocument(given: string | object): Promise<string | object> {
  if (!isPath(given)) return given;
  // The text may hold a password, so it is not repeated.
  if (/^[a-z][\w+.-]+:\/\//i.test(given)) {
    throw new MetaMapsError(
      "invalid-source",
      "A document is given by its path or its content, not by a URL.",
      {
        hint: "Download it first.",
      },
    );
  }
  try {
    const bytes = await host.readFile(given);
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  } catch (cause) {
    if (cause instanceof MetaMapsError) throw cause;
    const reason = (cause as NodeJS.ErrnoException).code === "ENOENT" ? "does not exist" : "cannot be read";
    throw new MetaMapsError("missing-file", `${given} ${reason}.`, { hint: "Check its path.", cause });
  }
}

/** JSON or YAML. */
export async function parseDocument(content: string | object, what: string): Promise<unknown> {
  if (typeof content !== "string") return content;
  try {
    return parseExactJson(content);
  } catch {
    // It is CommonJS, of which the bundled command gets only the default export.
    const { parse } = (await import("yaml")).default;
    try {
      return parse(content, { merge: true, uniqueKeys: false, logLevel: "error" });
    } catch (error) {
      const [reason] = (error as Error).message.split(/:?\n/);
      throw new MetaMapsError("invalid-source", `${what} is neither JSON nor YAML: ${reason}.`);
    }
  }
}
