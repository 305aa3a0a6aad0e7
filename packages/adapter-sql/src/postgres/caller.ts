import type { Credentials } from "@metamaps/core";
import { invalidCredential } from "../connect/credentials.ts";

/** An application's own settings have a dot. Of the server's, most could change how values are spelled, or who we are. */
const MAY_BE_SET = /^([\w$]+(\.[\w$]+)+|search_path|application_name|work_mem|lock_timeout)$/i;

/** A caller's `settings` and then their `role`, as names and values. */
export function callerSettings({ role, settings = {} }: Credentials): [name: string, value: string][] {
  if (
    typeof settings !== "object" ||
    settings === null ||
    ![Object.prototype, null].includes(Object.getPrototypeOf(settings))
  )
    throw invalidCredential(
      ["settings"],
      '"settings" is not a plain object.',
      'Write { "app.tenant": "7" }.',
    );
  const pairs = Object.entries(settings).map(([name, value]): [string, string] => {
    if (!MAY_BE_SET.test(name))
      throw invalidCredential(
        ["settings", name],
        `The setting "${name}" cannot be changed for a call.`,
        'Set names with a dot, search_path, application_name, work_mem or lock_timeout. A role goes in "role".',
      );
    if (!["string", "number", "bigint", "boolean"].includes(typeof value))
      throw invalidCredential(
        ["settings", name],
        `The setting "${name}" has no plain value.`,
        "Give it as a string.",
      );
    return [name, String(value)];
  });
  // To the server, "none" means the user who connected.
  if (role === "" || role === "none")
    throw invalidCredential(
      ["role"],
      `"${role}" is not a role.`,
      "Name the role that this call is to run as.",
    );
  return role === undefined ? pairs : [...pairs, ["role", String(role)]];
}
