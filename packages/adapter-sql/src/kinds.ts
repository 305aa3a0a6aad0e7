/** Each engine as a kind of source. Runtime reads these without loading the adapter, so this file imports nothing. */
export const SQL_KINDS = {
  postgres: {
    schemes: ["postgres", "postgresql"],
    port: 5432,
    addressVariables: {
      host: "PGHOST",
      hostaddr: "PGHOSTADDR",
      port: "PGPORT",
      dbname: "PGDATABASE",
      user: "PGUSER",
      options: "PGOPTIONS",
      service: "PGSERVICE",
      servicefile: "PGSERVICEFILE",
    },
    secretVariables: { password: "PGPASSWORD" },
  },
  mysql: {
    schemes: ["mysql", "mariadb"],
    port: 3306,
    addressVariables: { host: "MYSQL_HOST", port: "MYSQL_TCP_PORT", unix_port: "MYSQL_UNIX_PORT" },
    secretVariables: { password: "MYSQL_PWD" },
  },
  sqlite: { schemes: ["sqlite"], fileName: /\.(db|sqlite)3?$/i },
  trino: {
    schemes: ["trino"],
    port: 8080,
    secretVariables: { password: "TRINO_PASSWORD", accessToken: "TRINO_TOKEN" },
  },
} as const;
