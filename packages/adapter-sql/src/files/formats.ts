export type Format = "separated" | "json" | "jsonl" | "workbook" | "parquet" | "duckdb" | "sql" | "zip";

const FORMATS: [RegExp, Format][] = [
  [/\.(csv|tsv|tab|psv|txt|dat)(\.gz)?$/i, "separated"],
  [/\.json(\.gz)?$/i, "json"],
  [/\.(jsonl|ndjson)(\.gz)?$/i, "jsonl"],
  [/\.xls[xm]$/i, "workbook"],
  [/\.parquet$/i, "parquet"],
  [/\.(duckdb|ddb)$/i, "duckdb"],
  [/\.sql(\.gz)?$/i, "sql"],
  [/\.zip$/i, "zip"],
];
const PLAIN_TEXT = /\.(txt|dat)(\.gz)?$/i;
const ABOUT_THE_DATA =
  /^(read.?me|licen[cs]e|copying|copyright|change(log|s)|notice|citation|terms|requirements)/i;

/** Hidden files, a spreadsheet's locks, macOS's leavings, and a cluster's markers. */
export const IGNORED = /^(\.|~\$|__MACOSX$|_(SUCCESS|metadata|common_metadata|temporary)$)/;
export const KINDS = "CSV, TSV, JSON, JSON Lines, Parquet, xlsx, DuckDB or SQL";

/** A file is known by its extension. `stem` is its name without that. */
export function formatOf(name: string): { format: Format; stem: string } | undefined {
  const [extension, format] = FORMATS.find(([pattern]) => pattern.test(name)) ?? [];
  return extension && format && { format, stem: name.replace(extension, "") };
}

/** Those of a folder's files that are its data. Beside exports, a `.txt` is likely a note, and a `.sql` a query. */
export function dataAmong<File extends { name: string; stem: string; format: Format }>(
  files: readonly File[],
): File[] {
  const scripts = files.filter(({ format }) => format === "sql");
  const texts = files.filter(({ name, stem }) => PLAIN_TEXT.test(name) && !ABOUT_THE_DATA.test(stem));
  const exports = files.filter(
    ({ name, format }) => format !== "sql" && format !== "zip" && !PLAIN_TEXT.test(name),
  );
  if (texts.length > Math.max(exports.length, scripts.length)) return [...exports, ...texts];
  return exports.length > 0 ? exports : scripts;
}
