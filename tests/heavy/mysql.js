import { join } from "node:path";
import { CONDA_HOME, findOrInstall } from "../servers/programs.js";
import { startMariaDb } from "../servers/start.js";

/** Starts MySQL in MariaDB's place. It goes by its full path, since Debian's MariaDB is also called mysqld. */
export default async function setup({ provide }) {
  const mysqld = join(CONDA_HOME, "mysql-server/bin/mysqld");
  if (!findOrInstall([mysqld], { conda: "mysql-server" }))
    throw new Error("MySQL is installed from conda-forge, which needs micromamba on PATH.");
  const { url, stop } = await startMariaDb({ mysqld });
  provide("servers", { mariadb: url });
  return stop;
}
