import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder for this process's data, which goes when the process does. */
export const scratch = mkdtempSync(join(tmpdir(), "metamaps-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
