/** Runtime reads this without loading the adapter, so this file imports nothing. */
export const MONGODB_KIND = { schemes: ["mongodb", "mongodb+srv"], port: 27017 };
