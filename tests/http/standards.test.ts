// What SAP CAP and Fortune do not show of OData and JSON:API, and PostgREST, which cannot be installed.
import { open, restAdapter, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { serveJson, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const spelled = ({ relations }) =>
  relations
    .map(
      ({ from, fromFields, to, each, where }) =>
        `${from}.${fromFields} ${to}${each ? " each" : ""}${where ? " where" : ""}`,
    )
    .sort();
const firstQuery = async (source, shown) => (await source.explain(shown)).steps[0].query.params;

describe("OData", () => {
  const METADATA = `<?xml version="1.0"?><edmx:Edmx Version="4.0" xmlns:edmx="x"><edmx:DataServices><Schema Namespace="Trips.Model" Alias="T">
    <ComplexType Name="Place"><Property Name="City" Type="Edm.String"/></ComplexType>
    <EntityType Name="Named"><Key><PropertyRef Name="Code"/></Key><Property Name="Code" Type="Edm.String" Nullable="false"/></EntityType>
    <EntityType Name="Person" BaseType="T.Named"><Property Name="Age" Type="Edm.Int32"/><Property Name="Home" Type="T.Place"/>
      <Property Name="Stays" Type="Collection(Trips.Model.Place)"/><NavigationProperty Name="Friends" Type="Collection(T.Person)"/>
      <NavigationProperty Name="Club" Type="T.Club" Partner="Members"/></EntityType>
    <EntityType Name="Club" BaseType="T.Named"><NavigationProperty Name="Members" Type="Collection(T.Person)" Partner="Club"/></EntityType>
    <EntityContainer Name="All"><EntitySet Name="People" EntityType="T.Person"/><EntitySet Name="Clubs" EntityType="T.Club"/></EntityContainer>
    </Schema></edmx:DataServices></edmx:Edmx>`;
  const PEOPLE = upTo(5).map((i) => ({
    Code: `p${i}`,
    Age: i,
    Club: { Code: "c" },
    Friends: [{ Code: "p1" }],
    Stays: [{ City: "Oslo" }],
  }));
  async function connect(answer) {
    const server = await serveJson(({ pathname, searchParams }) => {
      if (pathname === "/trips/$metadata") return METADATA;
      const query = Object.fromEntries(searchParams);
      if (query.$filter?.includes(" in ")) return { raw: [400, {}] };
      return pathname === "/trips" ? { "@odata.context": "$metadata", value: [] } : answer(query, pathname);
    });
    return { ...server, source: await open(`rest+${server.url}/trips`) };
  }

  test("links with no foreign key are expanded, and a 4.0 service is not sent `in`", async () => {
    const { source, requests } = await connect(({ $skip = 0 }, path) => ({
      value: (path.endsWith("People") ? PEOPLE : [{ Code: "c" }]).slice($skip),
    }));
    expect(spelled(source.catalog())).toEqual([
      "People.Club.Code Clubs",
      "People.Friends People each",
      "People_Stays.Person_Code People",
    ]);
    const clubs = view()
      .node("People")
      .node("Clubs")
      .node("People_Stays")
      .edge("People", "Clubs")
      .edge("People", "People")
      .edge("People_Stays", "People");
    expect((await source.run(clubs)).edges).toHaveLength(15);
    expect(requests.map(({ url }) => decodeURIComponent(url)).join()).toMatch(
      /\$expand=Friends\(\$select=Code\),Club\(\$select=Code\)/,
    );
    const chosen = view()
      .node("People")
      .multivalue("People", "Home.City", ["O'Fallon", "a&b"])
      .range("People", "Age", { min: 2 });
    expect((await firstQuery(source, chosen)).$filter).toBe(
      "((Home/City eq 'O''Fallon' or Home/City eq 'a&b') and Age ge 2)",
    );
  });

  test("a count that the rows do not reach is an error, and an ignored filter is not believed", async () => {
    const cut = await connect(({ $skip = 0 }) => ({ "@odata.count": 9, value: PEOPLE.slice($skip) }));
    await expect(cut.source.run(view().node("People"))).rejects.toThrow(/5 of its 9/);
    const { source } = await connect(({ $skip = 0, $top }) => ({
      "@odata.count": 5,
      value: PEOPLE.slice($skip).slice(0, $top),
    }));
    expect(
      (await source.run(view().node("People").range("People", "Age", { min: 3 }).maxNodes(1))).totals.People
        .total,
    ).toBe(3);
  });

  test("its $metadata alone gives the catalog", async () => {
    expect((await open(restAdapter({ document: METADATA }))).catalog().tables[0]).toMatchObject({
      name: "People",
      key: ["Code"],
    });
  });
});

describe("PostgREST", () => {
  const column = (format, description = undefined) => ({ format, description });
  const DOCUMENT = {
    swagger: "2.0",
    host: "0.0.0.0:3000",
    paths: { "/films": { get: {} }, "/directors": { get: {} }, "/rpc/best": { get: {} } },
    parameters: { "rowFilter.films.id": {} },
    definitions: {
      directors: {
        required: ["id"],
        properties: { id: column("bigint", "Note:\nThis is a Primary Key.<pk/>") },
      },
      films: {
        required: ["id"],
        properties: {
          id: column("integer", "<pk/>"),
          "the title": column("text"),
          year: column("integer"),
          made_by: column(
            "bigint",
            "This is a Foreign Key to `directors.id`.<fk table='directors' column='id'/>",
          ),
        },
      },
    },
  };
  const FILMS = upTo(25).map((id) => ({ id }));
  const connect = async () => {
    const { url } = await serveJson(({ pathname, searchParams }, { headers }) => {
      const start = Number(searchParams.get("offset"));
      // A server's `db-max-rows` cuts a page, and says so only in this header.
      const range = {
        "content-range": `${start}-${start + 9}/${headers.prefer === "count=exact" ? 25 : "*"}`,
      };
      return pathname === "/" ? DOCUMENT : { raw: [206, FILMS.slice(start, start + 10), range] };
    });
    return open(`rest+${url}/`);
  };

  test("its document gives keys and references, and its pages go on past a cap", async () => {
    const source = await connect();
    expect(spelled(source.catalog())).toEqual(["films.made_by directors"]);
    expect((await source.run(view().node("films"))).nodes).toHaveLength(25);
  });

  test("filters go in one logic tree, with text in quotes", async () => {
    const chosen = view()
      .node("films", { fields: [], label: [], orderBy: [{ field: "year", direction: "desc" }], limit: 3 })
      .multivalue("films", "the title", ['a,"b)', null])
      .range("films", "year", { min: 1990 });
    expect(await firstQuery(await connect(), chosen)).toMatchObject({
      and: '(and(or("the title".in.("a,\\"b)"),"the title".is.null),year.gte.1990))',
      order: "year.desc.nullslast,id.asc.nullslast",
      limit: "3",
    });
  });
});

test("JSON:API: one collection leads to the others, a relationship may have several types, and a filter may be refused", async () => {
  const to = (type, id) => ({ data: { type, id } });
  const DATA = {
    comments: upTo(4).map((i) => ({
      type: "comments",
      id: `${i}`,
      attributes: { body: `b${i}`, mood: "calm" },
      relationships: { about: to(i < 4 ? "posts" : "films", "1") },
    })),
    posts: [{ type: "posts", id: "1", attributes: { title: "P" } }],
    films: [{ type: "films", id: "1", attributes: { title: "F" } }],
  };
  const { url } = await serveJson(({ pathname, searchParams }) => {
    const [rows, body] = [DATA[pathname.split("/").at(-1)], searchParams.get("filter[body]")];
    if ([...searchParams.keys()].some((name) => name !== "filter[body]")) return { raw: [400, {}] };
    return (
      rows && { data: rows.filter(({ attributes }) => !body || body.split(",").includes(attributes.body)) }
    );
  });
  const source = await open(`rest+${url}/api/comments`);
  expect(spelled(source.catalog())).toEqual(["comments.about films where", "comments.about posts where"]);
  const calm = view()
    .node("comments")
    .node("posts")
    .edge("comments", "posts")
    .value("comments", "mood", "calm");
  expect((await source.run(calm)).edges).toHaveLength(3);

  const ofTheFirstRelease = view().node("comments", { label: "attributes.body" });
  expect((await source.run(ofTheFirstRelease)).nodes.map(({ label }) => label)).toEqual([
    "b1",
    "b2",
    "b3",
    "b4",
  ]);
});
