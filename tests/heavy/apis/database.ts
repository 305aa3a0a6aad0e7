import { postgresEngine } from "../../support/databases.ts";

export const createDatabase = async (script) => (await postgresEngine().create(script)).url;
