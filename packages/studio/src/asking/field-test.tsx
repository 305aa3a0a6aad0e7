import type { Field, FieldType, Scalar } from "@metamaps/core";
import { counted, isDateType, isNumericType, qualifiedName } from "@metamaps/core/internal";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { Select } from "../kit/fields.tsx";
import { useReply } from "../server/use-reply.ts";
import type { Subject } from "./rules.ts";
import { type FieldRule, TESTS, type Test, takesList, takesNothing, takesText } from "./rules.ts";

export function firstTest(field: Pick<Field, "type"> | undefined): Test {
  return field && isDateType(field.type) ? "is at least" : "is";
}

/** A number that a double cannot hold stays text, as it does in a view. */
function scalarIn(text: string, type: FieldType): Scalar {
  if (type === "boolean" && /^(true|false)$/.test(text)) return text === "true";
  return (isNumericType(type) || type === "any") && String(Number(text)) === text ? Number(text) : text;
}

function valueIn(text: string, test: Test, type: FieldType): FieldRule["value"] {
  if (text === "") return undefined;
  if (takesText(test)) return text;
  if (!takesList(test)) return scalarIn(text, type);
  return text
    .split(/(?<!\\),/)
    .flatMap((part) => (part.trim() ? [scalarIn(part.trim().replaceAll("\\,", ","), type)] : []));
}

const textOf = (value: FieldRule["value"]): string =>
  Array.isArray(value)
    ? value.map((one) => String(one).replaceAll(",", "\\,")).join(", ")
    : String(value ?? "");

/** One comparison, with the field's commonest values on offer. */
export function FieldTest({
  subject: { table, fields },
  rule,
  onChange,
}: {
  subject: Subject;
  rule: FieldRule;
  onChange(rule: FieldRule): void;
}): ReactNode {
  const list = useId();
  const input = useRef<HTMLInputElement>(null);
  const { field, test } = rule;
  const type = fields.find(({ name }) => name === field)?.type ?? "any";
  const [typed, setTyped] = useState(textOf(rule.value));
  // What was typed stays as it is, unless the rule has changed from outside.
  const text = textOf(valueIn(typed, test, type)) === textOf(rule.value) ? typed : textOf(rule.value);
  const isNew = useRef(rule.value === undefined);
  useEffect(() => void (isNew.current && input.current?.focus()), []);
  const offers = table && !isDateType(type) && (test === "is" || test === "is not");
  const query = table && {
    table: qualifiedName(table),
    field,
    search: (type === "text" && text) || undefined,
  };
  const { reply } = useReply(
    "GET /api/connections/:name/values",
    offers ? { params: { name: table.source ?? "" }, query } : undefined,
    { isTyped: true },
  );
  return (
    <div className="row wrap">
      <strong>{field}</strong>
      <Select
        aria-label={`Test of ${field}`}
        value={test}
        options={TESTS.filter((one) => one === test || type === "text" || !takesText(one))}
        onChange={(next) =>
          onChange({ ...rule, test: next as Test, value: valueIn(text, next as Test, type) })
        }
      />
      {!takesNothing(test) && (
        <input
          ref={input}
          aria-label={`Value of ${field}`}
          type={type === "date" && !takesList(test) ? "date" : "text"}
          placeholder={takesList(test) ? "one, another" : isDateType(type) ? "2021-03-01" : "a value"}
          list={list}
          value={text}
          onChange={({ target }) => {
            setTyped(target.value);
            onChange({ ...rule, value: valueIn(target.value, test, type) });
          }}
        />
      )}
      <datalist id={list}>
        {reply?.values.map(
          ({ value, count }) =>
            value !== null && (
              <option
                key={String(value)}
                value={String(value)}
                label={`${value} · ${counted(count, "row")}`}
              />
            ),
        )}
      </datalist>
    </div>
  );
}
