import { encodeValue, type FieldType, valueText } from "@metamaps/core/values";
import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import { decodeMoment, isMoment } from "./decode.ts";

/** The functions that our SQL calls, and that SQLite lacks. */
export function addFunctions(db: DatabaseSyncInstance): void {
  const encodedText = (type: FieldType, raw: unknown): string | null =>
    raw === null ? null : valueText(encodeValue(type, isMoment(type) ? decodeMoment(raw) : raw));
  const options = { deterministic: true, useBigIntArguments: true };
  db.function("metamaps_text", options, encodedText);
  db.function(
    "metamaps_lower",
    options,
    (type: FieldType, raw: unknown) => encodedText(type, raw)?.toLowerCase() ?? null,
  );
  for (const name of ["stddev_samp", "stddev_pop", "var_samp", "var_pop"]) {
    const result = (state: string): number | null => {
      const [count = 0, , squares = 0] = state.split(" ").map(Number);
      const freedom = name.endsWith("pop") ? count : count - 1;
      if (freedom < 1) return null;
      return name.startsWith("stddev") ? Math.sqrt(squares / freedom) : squares / freedom;
    };
    db.aggregate(`metamaps_${name}`, { start: "0 0 0", step: withNumber, result });
  }
}

/** A step of Welford's method. The driver would keep a list as JSON, which has no infinity, so the state is text. */
function withNumber(state: string, number: number | null): string {
  if (number === null) return state;
  const [count = 0, mean = 0, squares = 0] = state.split(" ").map(Number);
  const next = mean + (number - mean) / (count + 1);
  return `${count + 1} ${next} ${squares + (number - mean) * (number - next)}`;
}
