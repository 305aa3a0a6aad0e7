import { type ColumnDefinitionBuilder as Column, type Kysely, type Migration, Migrator, sql } from "kysely";
import type { Engine } from "./engine.ts";

/**
 * A released migration is never edited. Each has a twin in hasura/migrations, which writes the same name into
 * `metamaps_migration`, so that every kind of store tells which release it was made for.
 */
const MIGRATIONS = { "0001_first_tables": firstTables, "0002_kept_work": keptWork };

export const MIGRATION_NAMES = Object.keys(MIGRATIONS);

export function migratorFor<T>(db: Kysely<T>, engine: Engine): Migrator {
  const migrations = Object.entries(MIGRATIONS).map(([name, make]) => [name, make(engine)]);
  return new Migrator({
    db,
    provider: { getMigrations: async () => Object.fromEntries(migrations) },
    migrationTableName: "metamaps_migration",
    migrationLockTableName: "metamaps_migration_lock",
  });
}

function firstTables(engine: Engine): Migration {
  const isSqlite = engine === "sqlite";
  const [uuid, moment] = isSqlite ? (["text", "text"] as const) : (["uuid", "timestamptz"] as const);
  const json = isSqlite ? "json" : "jsonb";
  const required = (column: Column): Column => column.notNull();
  const key = (column: Column): Column => column.notNull().primaryKey();
  const validJson = (name: string) => (column: Column) =>
    isSqlite ? column.notNull().check(sql`json_valid(${sql.ref(name)})`) : column.notNull();
  const partOf = (table: string) => (column: Column) =>
    column.notNull().references(`metamaps_${table}.id`).onDelete("cascade");

  return {
    async up(db) {
      const table = (name: string) => db.schema.createTable(`metamaps_${name}`);
      const index = (name: string, column: string) =>
        db.schema.createIndex(`metamaps_${name}_${column}_idx`).on(`metamaps_${name}`).column(column);
      const statements = [
        table("player")
          .addColumn("id", "text", key)
          .addColumn("ethereum_address", "text", (column) => column.unique()),
        table("ticket")
          .addColumn("hash", "text", key)
          .addColumn("player_id", "text", (column) =>
            column.references("metamaps_player.id").onDelete("cascade"),
          )
          .addColumn("expires_at", moment, required),
        table("connection")
          .addColumn("id", uuid, key)
          .addColumn("player_id", "text", partOf("player"))
          .addColumn("name", "text", required)
          .addColumn("role", "text", required)
          .addColumn("sealed", "text", required)
          .addColumn("updated_at", moment, required)
          .addUniqueConstraint("metamaps_connection_name", ["player_id", "name"]),
        table("profile")
          .addColumn("connection_id", uuid, (column) => partOf("connection")(column).primaryKey())
          .addColumn("job", "text", required)
          .addColumn("fingerprint", "text", required)
          .addColumn("catalog", json, validJson("catalog"))
          .addColumn("state", json, validJson("state"))
          .addColumn("revision", "text", required)
          .addColumn("updated_at", moment, required),
        table("map")
          .addColumn("id", uuid, key)
          .addColumn("player_id", "text", partOf("player"))
          .addColumn("view", json, validJson("view"))
          .addColumn("version", "integer", required)
          .addColumn("visibility", "text", required)
          .addColumn("open_filters", json, validJson("open_filters"))
          .addColumn("updated_at", moment, required),
        table("map_version")
          .addColumn("map_id", uuid, partOf("map"))
          .addColumn("version", "integer", required)
          .addColumn("view", json, validJson("view"))
          .addColumn("saved_at", moment, required)
          .addPrimaryKeyConstraint("metamaps_map_version_key", ["map_id", "version"]),
        table("map_reader")
          .addColumn("map_id", uuid, partOf("map"))
          .addColumn("player_id", "text", partOf("player"))
          .addPrimaryKeyConstraint("metamaps_map_reader_key", ["map_id", "player_id"]),
        index("ticket", "expires_at"),
        index("connection", "role"),
        index("map", "player_id"),
        index("map_reader", "player_id"),
      ];
      for (const statement of statements) await statement.execute();
    },
    async down(db) {
      for (const name of ["map_reader", "map_version", "map", "profile", "connection", "ticket", "player"])
        await db.schema.dropTable(`metamaps_${name}`).execute();
    },
  };
}

function keptWork(engine: Engine): Migration {
  const [uuid, json] = engine === "sqlite" ? (["text", "json"] as const) : (["uuid", "jsonb"] as const);
  const required = (column: Column): Column => column.notNull();
  const partOf = (table: string) => (column: Column) =>
    column.notNull().references(`metamaps_${table}.id`).onDelete("cascade");
  return {
    async up({ schema }) {
      const statements = [
        schema.alterTable("metamaps_connection").addColumn("identity", "text"),
        schema
          .alterTable("metamaps_map")
          .addColumn("sharing_version", "integer", (column) => column.notNull().defaultTo(1)),
        schema
          .alterTable("metamaps_map")
          .addColumn("absent_filters", json, (column) => column.notNull().defaultTo("[]")),
        schema
          .createTable("metamaps_verdict")
          .addColumn("player_id", "text", partOf("player"))
          .addColumn("identity", "text", required)
          .addColumn("join_key", "text", required)
          .addColumn("verdict", json, required)
          .addPrimaryKeyConstraint("metamaps_verdict_key", ["player_id", "identity", "join_key"]),
        schema
          .createTable("metamaps_map_backup")
          .addColumn("map_id", uuid, (column) => partOf("map")(column).primaryKey())
          .addColumn("backup", "text", required),
      ];
      for (const statement of statements) await statement.execute();
    },
    async down({ schema }) {
      for (const name of ["map_backup", "verdict"]) await schema.dropTable(`metamaps_${name}`).execute();
      for (const column of ["absent_filters", "sharing_version"])
        await schema.alterTable("metamaps_map").dropColumn(column).execute();
      await schema.alterTable("metamaps_connection").dropColumn("identity").execute();
    },
  };
}
