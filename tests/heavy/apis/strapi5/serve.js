// Serves both Strapi 4 and 5. It makes tables of its own, and copies the rows from those of the schema "music".
const { createHmac } = require("node:crypto");
const { mkdirSync, writeFileSync } = require("node:fs");
const { dirname } = require("node:path");
const { createStrapi, default: createStrapi4 } = require("@strapi/strapi");

const required = (type) => ({ type, required: true });
const parent = (name, inversedBy) => ({
  type: "relation",
  relation: "manyToOne",
  target: `api::${name}.${name}`,
  inversedBy,
});
const children = (name, mappedBy) => ({
  type: "relation",
  relation: "oneToMany",
  target: `api::${name}.${name}`,
  mappedBy,
});
const TYPES = {
  artist: { name: required("string"), country: { type: "string" }, albums: children("album", "artist") },
  genre: { name: required("string"), tracks: children("track", "genre") },
  album: {
    title: required("string"),
    released: { type: "date" },
    artist: parent("artist", "albums"),
    tracks: children("track", "album"),
  },
  track: {
    name: required("string"),
    milliseconds: required("integer"),
    rating: { type: "integer" },
    explicit: required("boolean"),
    album: parent("album", "tracks"),
    genre: parent("genre", "tracks"),
  },
};

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, (path.endsWith(".js") ? "module.exports = " : "") + JSON.stringify(content));
}

const secret = "throw-away";
write("public/uploads/none.json", {});
write("config/database.js", {
  connection: { client: "postgres", connection: { connectionString: process.env.DATABASE_URL } },
});
write("config/server.js", {
  host: "127.0.0.1",
  port: Number(process.env.PORT),
  app: { keys: [secret] },
  logger: { updates: { enabled: false } },
});
write("config/admin.js", {
  auth: { secret },
  apiToken: { salt: secret },
  transfer: { token: { salt: secret } },
  serveAdminPanel: false,
  ai: { enabled: false },
});
write("config/plugins.js", {
  graphql: { config: { maxLimit: 500, landingPage: false, apolloServer: { introspection: true } } },
});
for (const [name, attributes] of Object.entries(TYPES)) {
  write(`src/api/${name}/content-types/${name}/schema.json`, {
    kind: "collectionType",
    collectionName: `${name}s`,
    info: { singularName: name, pluralName: `${name}s`, displayName: name },
    options: { draftAndPublish: false },
    attributes: { serial: required("integer"), ...attributes },
  });
}

async function copyRows(strapi, name, attributes) {
  const run = (sql) => strapi.db.connection.raw(sql);
  const values = ["id", "serial", ...Object.keys(attributes).filter((field) => !attributes[field].relation)];
  const [names, more] = createStrapi
    ? [", document_id, published_at", `, md5('${name}' || id), now()`]
    : ["", ""];
  await run(`insert into ${name}s (${values}${names}) select ${values}${more} from music.${name}`);
  for (const field of Object.keys(attributes).filter((other) => attributes[other].inversedBy)) {
    const links = strapi.db.metadata.get(`api::${name}.${name}`).attributes[field].joinTable.name;
    await run(
      `insert into ${links} (${name}_id, ${field}_id) select id, ${field}_id from music.${name} where ${field}_id is not null`,
    );
  }
}

async function main() {
  const strapi = await (createStrapi ?? createStrapi4)().load();
  for (const [name, attributes] of Object.entries(TYPES)) await copyRows(strapi, name, attributes);
  await strapi.db.connection.raw("analyze");
  const accessKey = createHmac("sha512", secret).update(secret).digest("hex");
  await strapi.db
    .query("admin::api-token")
    .create({ data: { name: "tests", type: "read-only", kind: "content-api", accessKey } });
  await strapi.listen();
}
main();
