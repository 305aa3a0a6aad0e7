import { MetaMapsError } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import { parseDocument } from "yaml";

/** Parses YAML to what the same JSON would give: `007` and `2021-03-01` stay text, and no digit is lost. */
export function parseYaml(text: string, name: string): unknown {
  const document = parseDocument(text.replace(/\r\n?/g, "\n"), {
    schema: "core",
    merge: true,
    customTags: (tags) => [
      {
        tag: "tag:yaml.org,2002:float",
        default: true,
        test: /^[-+]?\d+(\.\d+)?$/,
        resolve: (digits: string) => (/^0\d/.test(digits) ? digits : encodeValue("decimal", digits)),
      },
      ...tags,
    ],
  });
  const [mistake] = [...document.errors, ...document.warnings];
  let reason: string;
  try {
    // By way of JSON, so that an alias which holds itself is refused.
    if (!mistake) return JSON.parse(JSON.stringify(document.toJS() ?? null));
    // The rest of the message quotes the text, which may hold a secret.
    const { line, col } = mistake.linePos?.[0] ?? { line: 1, col: 1 };
    reason = ` at line ${line}, column ${col}: ${mistake.message.replace(/( at line \d|: ).*/s, "")}.`;
  } catch {
    reason = ": an alias is undefined, holds itself, or is repeated too often.";
  }
  throw new MetaMapsError("invalid-json", `${name} is not valid YAML${reason}`, {
    hint: "Mend it and try again. Indent with spaces, and put quotes around text that holds a colon or starts with #.",
  });
}
