import type { LaidOutMap } from "@metamaps/core";

/** JSON with a line for each node and edge, so that two backups can be compared with diff. */
export function writeBackup(map: LaidOutMap): string {
  const parts = Object.entries(map)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const text =
        Array.isArray(value) && value.length > 0
          ? `[\n  ${value.map((item) => JSON.stringify(item)).join(",\n  ")}\n]`
          : JSON.stringify(value, null, 2);
      return `${JSON.stringify(name)}: ${text}`;
    });
  return `{\n${parts.join(",\n")}\n}\n`;
}
