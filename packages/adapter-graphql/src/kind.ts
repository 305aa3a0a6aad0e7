/** Runtime reads this without loading the adapter, so this file imports nothing. */
export const GRAPHQL_KIND = {
  schemes: ["graphql+http", "graphql+https"],
  documents: ["schema", "metadata"],
  ownSettings: ["schema", "metadata", "adminSecret", "role"],
} as const;
