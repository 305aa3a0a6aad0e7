import { MetaMapsError, parseJson } from "@metamaps/core";
import type { ReactNode } from "react";
import { Labelled } from "../kit/fields.tsx";

/** As much of JSON Schema as a form needs. */
export interface Setting {
  readonly type?: string;
  readonly title?: string;
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Setting[];
  readonly secret?: boolean;
  readonly properties?: Readonly<Record<string, Setting>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Setting;
}

const ALWAYS_ASKED = ["url", "user", "password", "token"];
const isTextMap = ({ type, additionalProperties }: Setting): boolean =>
  type === "object" && additionalProperties?.type === "string";
const isStructure = ({ type }: Setting): boolean => type === "object" || type === "array";

/** Inputs for an adapter's own settings. Those that few people need are folded away. */
export function SettingsForm({
  schema: { properties = {}, required = [] },
  address,
}: {
  schema: Setting;
  address?: string | undefined;
}): ReactNode {
  const settings = Object.entries({ url: { title: "URL" }, ...properties });
  const isAsked = ([name]: [string, Setting]): boolean =>
    ALWAYS_ASKED.includes(name) || required.includes(name);
  const input = ([name, setting]: [string, Setting]) => (
    <Labelled key={name} label={setting.title ?? name} hint={setting.description}>
      <SettingInput
        autoFocus={name === "url"}
        defaultValue={name === "url" ? address : undefined}
        name={`settings.${name}`}
        setting={setting}
        required={name === "url" || required.includes(name)}
      />
    </Labelled>
  );
  const others = settings.filter((entry) => !isAsked(entry));
  return (
    <>
      {settings.filter(isAsked).map(input)}
      {others.length > 0 && (
        <details>
          <summary>More settings</summary>
          {others.map(input)}
        </details>
      )}
    </>
  );
}

function SettingInput({
  setting,
  ...props
}: {
  name: string;
  setting: Setting;
  required: boolean;
  autoFocus: boolean;
  defaultValue: string | undefined;
}): ReactNode {
  const choices = setting.type === "boolean" ? [true, false] : setting.enum;
  if (choices) {
    return (
      <select {...props}>
        <option value="">default</option>
        {choices.map((choice) => (
          <option key={String(choice)} value={JSON.stringify(choice)}>
            {typeof choice === "boolean" ? (choice ? "yes" : "no") : String(choice)}
          </option>
        ))}
      </select>
    );
  }
  if (isStructure(setting))
    return (
      <textarea
        {...props}
        rows={2}
        spellCheck={false}
        placeholder={isTextMap(setting) ? "Name: value, one on each line" : "JSON"}
      />
    );
  const type = setting.secret
    ? "password"
    : setting.type === "number" || setting.type === "integer"
      ? "number"
      : "text";
  return (
    <input
      {...props}
      type={type}
      step="any"
      spellCheck={false}
      autoComplete={setting.secret ? "new-password" : "off"}
    />
  );
}

/** What the form holds, as the adapter's settings. An empty input sets nothing. */
export function settingsIn(form: FormData, { properties = {} }: Setting): { url: string } {
  const entries = Object.entries(properties).flatMap(([name, setting]) => {
    const text = String(form.get(`settings.${name}`) ?? "");
    return text === "" ? [] : [[name, settingIn(text, setting.title ?? name, setting)]];
  });
  return { ...Object.fromEntries(entries), url: plainAddress(String(form.get("settings.url"))) };
}

/** A file manager copies a path in quotes, and a browser as a URL. */
function plainAddress(typed: string): string {
  const bare = typed.trim().replace(/^(["'])(.*)\1$/, "$2");
  if (!/^file:\/\//i.test(bare)) return bare;
  return decodeURIComponent(bare.replace(/^file:\/\/(localhost)?/i, "")).replace(/^\/(?=[a-z]:)/i, "");
}

function settingIn(text: string, title: string, setting: Setting): unknown {
  if (isTextMap(setting)) {
    const lines = text.split(/\r?\n/).filter((line) => line.trim());
    if (lines.some((line) => !line.includes(":")))
      throw new MetaMapsError("invalid-source", `A line of ${title} has no colon.`, {
        hint: "Write Name: value.",
      });
    return Object.fromEntries(lines.map((line) => line.split(/:(.*)/, 2).map((part) => part.trim())));
  }
  if (setting.anyOf) {
    const kinds = setting.anyOf.flatMap(({ type, anyOf = [] }) => [
      type,
      ...anyOf.map((inner) => inner.type),
    ]);
    const isJson =
      /^[[{]/.test(text) ||
      (/^(true|false|-?\d+)$/.test(text) && kinds.some((kind) => kind === "integer" || kind === "boolean"));
    if (isJson) return parseJson(text, title);
    return kinds.includes("array") && !kinds.includes("string")
      ? text.split(",").map((part) => part.trim())
      : text;
  }
  if (setting.enum || setting.type === "boolean" || isStructure(setting)) return parseJson(text, title);
  return setting.type === "number" || setting.type === "integer" ? Number(text) : text;
}
