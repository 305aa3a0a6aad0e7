import { startMariaDb, startPostgres } from "./start.js";

/** Starts each server once for all tests under engines/, which get their URLs from `inject("servers")`. */
export default async function setup(project) {
  const outcomes = await Promise.allSettled([startPostgres(), startMariaDb()]);
  const [postgres, mariadb] = outcomes.map(({ value }) => value);
  const stop = () => Promise.all([postgres?.stop(), mariadb?.stop()]);

  const missing = Object.entries({ PostgreSQL: postgres, MariaDB: mariadb }).flatMap(([name, server]) =>
    server ? [] : name,
  );
  const message = `Skipped the tests on ${missing.join(" and ")}: not installed, and it cannot be installed from here.`;
  const failure =
    outcomes.find(({ status }) => status === "rejected")?.reason ??
    (missing.length > 0 && process.env.CI ? new Error(message) : undefined);
  if (failure) {
    await stop();
    throw failure;
  }

  project.provide("servers", { postgres: postgres?.url, mariadb: mariadb?.url });
  return async () => {
    await stop();
    if (missing.length > 0) console.warn(message);
  };
}
