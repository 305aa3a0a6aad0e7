/** Whose SQL a script is written in. It decides what a backslash, a bracket and a bare name mean. */
export type Flavor = "postgres" | "mysql" | "sqlite";

/** The first that fits. A dump's own heading comes before signs that its rows could also hold. */
const SIGNS: [RegExp, Flavor][] = [
  [/^-- (MySQL|MariaDB) dump|^\/\*M?!\d|^-- phpMyAdmin/m, "mysql"],
  [
    /^-- PostgreSQL database|^SET (search_path|client_encoding|statement_timeout)\b|^COPY .* FROM stdin/im,
    "postgres",
  ],
  [/^PRAGMA |\bKEY AUTOINCREMENT\b|^CREATE TABLE (IF NOT EXISTS )?\[/im, "sqlite"],
  [/\)\s*ENGINE\s*=|\bAUTO_INCREMENT\b|^\s*CREATE TABLE (IF NOT EXISTS )?`|^USE \S+;/im, "mysql"],
  [
    /^[^'\n]*(\w (big|small)?serial\b|\w::\w|\btimestamptz\b|\bjsonb\b|AS IDENTITY\b)|^COMMENT ON |^\\c/im,
    "postgres",
  ],
];

/** SQLite's is the plainest reading: a backslash is a backslash, and names keep their case. */
export function flavorOf(start: string): Flavor {
  return SIGNS.find(([sign]) => sign.test(start))?.[1] ?? "sqlite";
}
