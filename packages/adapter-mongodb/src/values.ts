import type { FieldType, Value } from "@metamaps/core";
import { isRecord, type ValueShape } from "@metamaps/core/kit";
import type { Binary, DBRef, ObjectId } from "mongodb";
import type { Driver } from "./client.ts";

const TYPES: Record<string, FieldType> = {
  int: "integer",
  long: "integer",
  decimal: "decimal",
  double: "float",
  objectId: "text",
  dbRef: "text",
  uuid: "text",
  date: "timestamptz",
  binData: "binary",
};
const KINDS: Record<string, string> = {
  Decimal128: "decimal",
  ObjectId: "objectId",
  DBRef: "dbRef",
};
const UUID_SUBTYPE = 4;

/** A value's BSON type, by MongoDB's own names. Programs store whole numbers as doubles, so those count as `int`. */
export function kindOf(value: unknown): string {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "int" : "double";
  if (typeof value === "bigint") return "long";
  if (value instanceof Date) return "date";
  const own = (value as { _bsontype?: unknown })._bsontype;
  // A document may have a field of that name.
  if (typeof own !== "string" || Object.hasOwn(value as object, "_bsontype"))
    return Array.isArray(value) ? "array" : typeof value;
  return own === "Binary"
    ? (value as Binary).sub_type === UUID_SUBTYPE
      ? "uuid"
      : "binData"
    : (KINDS[own] ?? "other");
}

/** The type of values that JSON does not have. The kit knows the rest. */
export function ownTypes(values: readonly unknown[]): ValueShape | undefined {
  const kinds = [...new Set(values.map(kindOf))].sort();
  if (kinds.every((kind) => ["string", "boolean", "array", "object"].includes(kind))) return undefined;
  const types = new Set(kinds.map((kind) => TYPES[kind] ?? (kind === "string" ? "text" : "any")));
  const areNumbers = [...types].every((type) => ["integer", "decimal", "float"].includes(type));
  const widest = types.has("decimal") || kinds.includes("long") ? "decimal" : "float";
  const [only = "any"] = types;
  const hasParts = kinds.includes("array") || kinds.includes("object");
  return {
    kind: "value",
    type: hasParts ? "json" : types.size === 1 ? only : areNumbers ? widest : "any",
    nativeType: kinds.join(" | "),
  };
}

/** A value as core can encode it. */
export function plain(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== "object" || value === null) return value;
  switch (kindOf(value)) {
    case "objectId":
      return (value as ObjectId).toHexString();
    case "dbRef":
      return plain((value as DBRef).oid);
    case "uuid":
      return (value as Binary).toUUID().toHexString();
    case "binData":
      return (value as Binary).value();
    case "decimal":
      return String(value);
    case "array":
      return (value as unknown[]).map(plain);
    case "object":
      return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, plain(inner)]));
    default:
      return value;
  }
}

/** A parameter, which is in Extended JSON, as the driver takes it. */
export function bsonOf(param: Value, { ObjectId, Long, Decimal128, UUID, BSONRegExp }: Driver): unknown {
  const convert = (value: Value): unknown => {
    if (Array.isArray(value)) return value.map(convert);
    if (!isRecord(value)) return value;
    const { $oid, $numberLong, $numberDecimal, $uuid, $date, $regex, $options } = value as Record<
      string,
      string | undefined
    >;
    if ($oid !== undefined) return ObjectId.createFromHexString($oid);
    if ($numberLong !== undefined) return Long.fromString($numberLong);
    if ($numberDecimal !== undefined) return Decimal128.fromString($numberDecimal);
    if ($uuid !== undefined) return new UUID($uuid);
    return $date === undefined ? new BSONRegExp($regex ?? "", $options) : new Date($date);
  };
  return convert(param);
}
