/** The player's id among Hasura's session variables, whose names may be in any case. The public role has none. */
export function playerIdIn(variables: unknown): string | undefined {
  const entry = Object.entries(variables ?? {}).find(([name]) => name.toLowerCase() === "x-hasura-user-id");
  const id = entry?.[1];
  return typeof id === "string" && /^\P{Cc}{1,200}$/u.test(id) ? id : undefined;
}
