/** Runtime reads this without loading the adapter, so this file imports nothing. */
export const REST_KIND = {
  schemes: ["rest+http", "rest+https"],
  documents: ["document"],
  ownSettings: ["document", "baseUrl", "endpoints", "paging", "sampleRows"],
} as const;
