/** One of Hasura's session variables, whose names may be in any case. */
export function variableIn(variables: unknown, name: string): unknown {
  return Object.entries(variables ?? {}).find(([given]) => given.toLowerCase() === name)?.[1];
}

/** The public role has none. */
export function playerIdIn(variables: unknown): string | undefined {
  const id = variableIn(variables, "x-hasura-user-id");
  return typeof id === "string" && /^\P{Cc}{1,200}$/u.test(id) ? id : undefined;
}
