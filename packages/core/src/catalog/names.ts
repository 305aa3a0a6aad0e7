/** A name's words in lower case, whether it is written `first_name`, `FirstName` or `first name`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})|(\p{L})(\d)/gu, "$1$3$5 $2$4$6")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** What saving or exporting adds to a file's name, as in `Clients (2024 export)` and `Invoices - Sheet1`. */
const EXPORT_WORD = /^(\d+|export(ed)?|extract|dump|download|sheet|list|data|table|final|all|csv|v|q|fy)$/;

/** The words of a table's name that say what its rows are. */
export function subjectOf(name: readonly string[]): readonly string[] {
  const subject = name.filter((word) => !EXPORT_WORD.test(word));
  return subject.length > 0 ? subject : name;
}

const SECRET =
  /passw(or)?d|passphrase|passcode|\b(pass|pwd?|secrets?|tokens?|hash(ed)?|salt|digest|credentials?|otp|totp|jwt|nonce|cvv|cvc|pin|cookie|mnemonic|encrypted|authorization)\b|\b(api|private|access|secret|signing|session|license|auth|recovery|reset|backup|verification|security|activation|confirmation|encryption|invite|invitation|remember) ?(keys?|codes?|token|stamp)\b|\bsession ?id\b/;

// `token_id` and `password_changed_at` speak about a secret without holding one.
const ABOUT_A_SECRET = /(?<!session) (id|at|on|date|time|count|type|kind|name|symbol|expires|expiry|length)$/;

const TABLE_OF_SECRETS = /(tokens?|secrets?|credentials?|\b(api|access|license) ?keys?)$/;

/**
 * Judged by name: a password, token, hash or the like, or the bare `key` of a table of them. Such a field is left
 * out of a map unless asked for.
 */
export function looksSecret(name: string, table = ""): boolean {
  const words = wordsOf(name).join(" ");
  if (words === "key") return TABLE_OF_SECRETS.test(wordsOf(table).join(" "));
  return SECRET.test(words) && !ABOUT_A_SECRET.test(words);
}

/** `wanted`, or else `wanted_2`, `wanted_3`… */
export function unusedName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted}_${n}`;
  return name;
}
