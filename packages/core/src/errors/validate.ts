import type * as z from "zod";
import { type ErrorCode, MetaMapsError, type Path, type Problem, throwProblems } from "./error.ts";
import { listNames, quote, suggest } from "./suggest.ts";

type Issue = z.core.$ZodIssue;

/**
 * Checks input against a schema and reports every mistake at once. It returns the input itself, because
 * zod's copy would drop a key named `__proto__`; so schemas hold no defaults or transforms.
 */
export function validate<T>(schema: z.ZodType<T>, input: unknown, code: ErrorCode): T {
  throwProblems(mistakesIn(schema, input, code));
  return input as T;
}

/** The same for settings, any of which may be a secret, so a mistake never repeats what was found. */
export function validateSecret<T>(schema: z.ZodType<T>, input: unknown, code: ErrorCode): T {
  const mistakes = mistakesIn(schema, input, code);
  throwProblems(mistakes.map((one) => ({ ...one, message: one.message.replace(/, but found .*/s, ".") })));
  return input as T;
}

/** The same mistakes as a list, for input that stands at `path` within something larger. */
export function mistakesIn(schema: z.ZodType, input: unknown, code: ErrorCode, path: Path = []): Problem[] {
  const { error } = schema.safeParse(input, { reportInput: true, error: suggestKeys });
  return error?.issues.flatMap((issue) => problemsOf(issue, path, code)) ?? [];
}

/** A stored file from a later release gets one refusal, not a list of keys that we do not know. */
export function refuseNewerVersion(input: unknown, what: string, supported: number): void {
  const version = (input as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > supported) {
    throw new MetaMapsError(
      "newer-version",
      `This ${what} has version ${version}; we read up to ${supported}.`,
      {
        path: ["version"],
        hint: "Upgrade MetaMaps to open it.",
      },
    );
  }
}

/** For each unknown key, a line that suggests the known key that was probably meant. */
function suggestKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "unrecognized_keys") return undefined;
  const known = Object.keys((issue.inst as z.ZodObject).shape);
  return issue.keys.map((key) => suggest(key, known)).join("\n");
}

function problemsOf(issue: Issue, parent: Path, code: ErrorCode): Problem[] {
  const path = [...parent, ...(issue.path as Path)];
  if (issue.code === "unrecognized_keys") {
    const hints = issue.message.split("\n");
    return issue.keys.map((key, i) => ({
      code,
      path,
      message: `Unknown key ${quote(key)}.`,
      hint: hints[i],
    }));
  }
  if (issue.code === "invalid_union") {
    // Of a union's members, report the one that at least has the input's type.
    const [closest] = issue.errors
      .filter((issues) => !issues.some((inner) => inner.code === "invalid_type" && inner.path.length === 0))
      .sort((a, b) => a.length - b.length);
    if (closest) return closest.flatMap((inner) => problemsOf(inner, path, code));
  }
  return [{ code, path, ...explain(issue) }];
}

function explain(issue: Issue): { message: string; hint?: string } {
  if (issue.code === "invalid_value") return notAChoice(issue.input, issue.values);
  if (issue.code === "invalid_union" && issue.discriminator && "options" in issue && issue.options) {
    return notAChoice((issue.input as Record<string, unknown>)[issue.discriminator], issue.options);
  }
  const expected = expectedTypes(issue);
  if (!expected) return { message: issue.message.replace(/\.?$/, ".") };
  if (issue.input === undefined) return { message: "This is missing.", hint: `Give ${expected}.` };
  return { message: `Expected ${expected}, but found ${quote(issue.input)}.` };
}

function notAChoice(input: unknown, choices: readonly unknown[]): { message: string; hint: string } {
  const names = choices.filter((choice) => typeof choice === "string");
  const hint = names.length > 0 ? undefined : `Write ${choices.map(quote).join(" or ")}.`;
  if (input === undefined)
    return { message: "This is missing.", hint: hint ?? `Choose from ${listNames(names)}.` };
  return { message: `${quote(input)} is not allowed here.`, hint: hint ?? suggest(String(input), names) };
}

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
  null: "null",
};

function expectedTypes(issue: Issue): string {
  if (issue.code === "invalid_type") return TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`;
  if (issue.code !== "invalid_union") return "";
  return [...new Set(issue.errors.flat().map(expectedTypes))].filter(Boolean).join(" or ");
}
