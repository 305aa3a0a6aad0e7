import pluralize from "pluralize";
import { subjectOf, wordsOf } from "./names.ts";

const TECHNICAL_PREFIX = /^([a-z]|tb|tbl|dim|fact|fct|ref|lk|lkp|lu|stg|vw)$/;
/** A table of these has a row for each person. */
const COLLECTIVE = /^(staff|crew|cast|personnel|faculty)$/;
const ENDS_IN_NO_NOUN = / (in|of|by|to|from|with|at|on|for)$|^(has|is) |(?<!e)ed$/;

/** A field's name as one would say it: "unit price". */
export function spoken(name: string): string {
  return wordsOf(name).join(" ") || name;
}

/** What a table's rows are called: "invoice lines" for `tblInvoiceLine`, and with a count of 1, "invoice line". */
export function nounFor(name: string, count = 2): string {
  const words = subjectOf(wordsOf(name.replace(/^.*\.(?=.)/, "")));
  const noun = (words.length > 1 && TECHNICAL_PREFIX.test(words[0] ?? "") ? words.slice(1) : words).join(" ");
  if (!/[a-z]{3}$/.test(noun) || ENDS_IN_NO_NOUN.test(noun))
    return `${count === 1 ? "row" : "rows"} of “${noun || name}”`;
  return noun.replace(/\S+$/, (last) =>
    COLLECTIVE.test(last) ? `${last} ${pluralize("member", count)}` : pluralize(last, count),
  );
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: readonly string[], conjunction = "and"): string {
  return parts.length < 2
    ? (parts[0] ?? "")
    : `${parts.slice(0, -1).join(", ")} ${conjunction} ${parts.at(-1)}`;
}

export function capitalized(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
