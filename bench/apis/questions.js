// Two questions, each as a view and as a person would ask each server by hand, for the same fields and keys.
import { view } from "metamaps";

export const TRACKS = 100_000;
const LEAST = 1000 + TRACKS - 10;
const node = (table, label, ...rest) => [table, { table, label, fields: [label, ...rest] }];
const tracks = () => view().node(...node("track", "name", "milliseconds"));

export const VIEWS = {
  "one artist": tracks()
    .node(...node("album", "title"))
    .node(...node("artist", "name"))
    .edge("album", "artist")
    .edge("track", "album")
    .value("artist", "name", "Artist 3"),
  "10 of 100,000": tracks().range("track", "milliseconds", { min: LEAST }),
};

const nested = (id, [artists, albums, tracks], wrap = (fields) => fields) =>
  `{ ${artists} { ${wrap(`${id} name ${albums} { ${wrap(`${id} title ${tracks} { ${wrap(`${id} name milliseconds`)} }`)} }`)} } }`;
const flat = (id, tracks, wrap = (fields) => fields) =>
  `{ ${tracks} { ${wrap(`${id} name milliseconds`)} } }`;
const inNodes = (fields) => `nodes { ${fields} }`;
const inEdges = (fields) => `edges { node { ${fields} } }`;
const inEntities = (fields) => `data { id attributes { ${fields} } }`;
const ALL = "(pagination: { limit: 100 })";
const strapi = (id, wrap) => [
  nested(id, ['artists(filters: { name: { eq: "Artist 3" } })', `albums${ALL}`, `tracks${ALL}`], wrap),
  flat(id, `tracks(filters: { milliseconds: { gte: ${LEAST} } })`, wrap),
];
const postgraphile = (id) =>
  nested(id, ['allArtists(condition: { name: "Artist 3" })', "albumsByArtistId", "tracksByAlbumId"], inNodes);

/** A GraphQL document, or the paths of the GETs. There is none where the server has no filter for the question. */
export const BY_HAND = {
  "PostGraphile 5": [
    postgraphile("rowId"),
    flat("rowId", `allTracks(filter: { milliseconds: { greaterThanOrEqualTo: ${LEAST} } })`, inNodes),
  ],
  "PostGraphile 4": [postgraphile("id")],
  "Directus 11": [
    nested("id", ['artist(filter: { name: { _eq: "Artist 3" } })', "albums", "tracks"]),
    flat("id", `track(filter: { milliseconds: { _gte: ${LEAST} } })`),
  ],
  "Strapi 4": strapi("", inEntities),
  "Strapi 5": strapi("documentId"),
  "Keystone 6": [
    nested("id", ['artists(where: { name: { equals: "Artist 3" } })', "albums", "tracks"]),
    flat("id", `tracks(where: { milliseconds: { gte: ${LEAST} } })`),
  ],
  Drizzle: [
    nested("id", ['artist(where: { name: { eq: "Artist 3" } })', "albums", "tracks"]),
    flat("id", `track(where: { milliseconds: { gte: ${LEAST} } })`),
  ],
  Pothos: [nested("id", ['artists(name: "Artist 3")', "albums", "tracks"], inEdges)],
  "json-graphql-server": [
    nested("id", ['allArtists(filter: { name: "Artist 3" })', "Albums", "Tracks"]),
    flat("id", `allTracks(filter: { milliseconds_gte: ${LEAST} })`),
  ],
  "SAP CAP (OData)": [
    [
      "Artists?$filter=name eq 'Artist 3'&$select=id,name&$expand=albums($select=id,title;$expand=tracks($select=id,name,milliseconds))",
    ],
    [`Tracks?$filter=milliseconds ge ${LEAST}&$select=id,name,milliseconds`],
  ],
  "Fortune (JSON:API)": [
    [
      "artists?filter[name]=Artist 3&include=albums.tracks&fields[artists]=name,albums&fields[albums]=title,tracks&fields[tracks]=name,milliseconds",
    ],
    [`tracks?filter[milliseconds][min]=${LEAST}&fields[tracks]=name,milliseconds`],
  ],
};
