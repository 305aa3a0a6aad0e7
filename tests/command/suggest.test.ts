import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { open } from "@metamaps/runtime";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();
const run = (...args) => runCommand(folder, args);
const upTo = (count) =>
  `(with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count}) select i from n)`;
/** A word of its own for each number. */
const word = (n) => `char(65 + ${n} % 26, 97 + ${n} / 26 % 26) || 'ren'`;

async function source(name, sql) {
  const db = new DatabaseSync(join(folder, name));
  db.exec(sql);
  const connection = await open(join(folder, name));
  onTestFinished(() => connection.close().then(() => db.close()));
  const first = await connection.run(await connection.starterView());
  const figures = (graph) =>
    graph.sentence.match(/\d[\d,]*/g).map((figure) => Number(figure.replaceAll(",", "")));
  const count = (query) => Object.values(db.prepare(query).get())[0];
  return { connection, first, figures, count };
}

const LEAGUE = `
  create table rower (id integer primary key, forename text, surname text);
  create table club (id integer primary key, name text);
  create table outcome (id integer primary key, name text);
  create table regatta (id integer primary key, year integer);
  create table entry (id integer primary key, rower_id integer references rower, club_id integer references club, outcome_id integer references outcome, regatta_id integer references regatta);
  insert into rower select i, ${word("i")}, ${word("(i * 7)")} from ${upTo(300)};
  insert into club select i, ${word("i")} || ' Club' from ${upTo(50)};
  insert into outcome values (1, 'Finished'), (2, 'Sank');
  insert into regatta select i, 1950 + i from ${upTo(60)};
  insert into entry select null, r.i, 1 + r.i / 8 + e.i % 3, 1 + (e.i = 9), 1 + r.i / 6 from ${upTo(300)} r, ${upTo(40)} e where e.i <= 2 + r.i * 37 % 31;`;

test("facts become weighted edges between named things, a date becomes z, and the sentence's figures are SQL's", async () => {
  const { connection, first, figures, count } = await source("league.db", LEAGUE);
  const top = "select rower_id from entry group by 1 order by count(*) desc, 1 limit 90";
  expect(first.sentence).toMatch(
    /^The 90 rowers with the most entries, and their \d+ clubs; thicker lines mean more entries/,
  );
  expect(figures(first)).toEqual([
    90,
    count(`select count(distinct club_id) from entry where rower_id in (${top})`),
    2,
  ]);
  expect(
    first.nodes.filter(({ type }) => type === "rower").every(({ label }) => /^\w+ren \w+ren$/.test(label)),
  ).toBe(true);
  for (const { from, to, weight } of first.edges.slice(0, 20))
    expect(weight).toBe(
      count(
        `select count(*) from entry where rower_id = ${from.split(":")[1]} and club_id = ${to.split(":")[1]}`,
      ),
    );
  expect(first.layers.length).toBeGreaterThan(3);

  const suggestions = await connection.suggest();
  expect(suggestions.length).toBeGreaterThan(1);
  expect(suggestions[0].view.description).toBe(first.sentence);
  for (const { view } of suggestions) expect((await connection.run(view)).warnings).toEqual([]);
});

test("places with trips between them become a map of the line", async () => {
  const { first, figures, count } = await source(
    "line.db",
    `create table halt (id integer primary key, name text, lat real, lon real);
     create table run (id integer primary key);
     create table call (run_id integer references run, call_seq integer, halt_id integer references halt, minute integer, primary key (run_id, minute));
     insert into halt select i, ${word("i")}, 50 + i / 20.0, 8 + i / 30.0 from ${upTo(30)};
     insert into run select i from ${upTo(40)};
     insert into call select r.i, h.i, h.i, 7 * r.i + h.i from ${upTo(40)} r, ${upTo(25)} h;`,
  );
  expect(first.view.arrangement).toEqual({
    kind: "fields",
    geographic: true,
    nodes: { halt: { x: "lon", y: "lat" } },
  });
  expect(figures(first)).toEqual([count("select count(distinct halt_id) from call")]);
  expect(first.edges.map(({ weight }) => weight)).toEqual(Array(24).fill(40));
});

test("among many places, each is labelled by its town", async () => {
  const { first } = await source(
    "ports.db",
    `create table port (id integer primary key, name text, city text, lat real, lon real);
     create table sailing (origin_id integer references port, destination_id integer references port);
     insert into port select i, ${word("i")} || ' Harbour', ${word("i")} || 'by', i * 7 % 120 - 60.5, i * 13 % 300 - 150.5 from ${upTo(200)};
     insert into sailing select 1 + i % 200, 1 + i * i % 199 from ${upTo(600)};`,
  );
  expect(first.view.styles.port.label).toBe("{city}");
  expect(first.nodes.every(({ label }) => label.endsWith("Harbour"))).toBe(true);
});

test("where all mix with all, the first map lists each group's leaders, with SQL's figures", async () => {
  const { first, figures, count } = await source(
    "library.db",
    `create table shelf (id integer primary key, name text);
     create table book (id integer primary key, title text, shelf_id integer references shelf);
     create table copy (id integer primary key, book_id integer references book);
     create table reader (id integer primary key, name text);
     create table loan (id integer primary key, copy_id integer references copy, reader_id integer references reader);
     insert into shelf select i, ${word("i")} || ' Shelf' from ${upTo(12)};
     insert into book select i, 'The ' || ${word("i")}, 1 + i % 12 from ${upTo(300)};
     insert into copy select i, 1 + i % 300 from ${upTo(600)};
     insert into reader select i, ${word("i")} from ${upTo(199)};
     insert into loan select null, c.i, 1 + (c.i * c.i * 31 + n.i * n.i * n.i * 17 + c.i * n.i) % 199 from ${upTo(600)} c, ${upTo(90)} n where n.i <= 3 + 600 / (7 + c.i * 37 % 300);`,
  );
  expect(first.sentence).toMatch(/^For each shelf, the \d+ books with the most loans/);
  const ranked = `select shelf_id, count(*) as loans, row_number() over (partition by shelf_id order by count(*) desc) as place
    from loan join copy on copy.id = copy_id join book on book.id = book_id group by book_id`;
  const [each] = figures(first);
  const top = (what) => count(`select ${what} from (${ranked}) where place <= ${each}`);
  expect(figures(first)).toEqual([each, top("count(*)"), top("count(distinct shelf_id)")]);
  const loansOf = (wanted) =>
    first.nodes.reduce((sum, { type, data }) => sum + (type === wanted ? data.loans : 0), 0);
  expect(loansOf("book")).toBe(top("sum(loans)"));
  expect(loansOf("shelf")).toBe(count("select count(*) from loan"));
});

test("places in a few far towns are drawn for the town that has most", async () => {
  const { first, figures, count } = await source(
    "towns.db",
    `create table dock (id integer primary key, name text, town text, lat real, lon real);
     create table ride (id integer primary key, start_id integer references dock, end_id integer references dock);
     insert into dock select i, ${word("i")}, iif(i <= 40, 'Upton', 'Downton'), iif(i <= 40, 50, 47) + i % 7 / 500.0, 8 + i % 9 / 500.0 from ${upTo(60)};
     insert into ride select i, 1 + i % 60, 1 + i * 7 % 59 from ${upTo(600)};`,
  );
  expect(first.sentence).toContain("where town is “Upton”");
  expect(figures(first)[0]).toBe(count("select count(*) from dock where town = 'Upton'"));
});

test("no amount stands beside a person's name, and no comment stands for one", async () => {
  const { connection } = await source(
    "debts.db",
    `create table branch (id integer primary key, name text);
     create table client (id integer primary key, FName text, LName text, amount_owed real, branch_id integer references branch);
     create table claim (id integer primary key, comment text, client_id integer references client);
     insert into branch select i, ${word("i")} from ${upTo(4)};
     insert into client select i, ${word("i")}, ${word("(i * 7)")}, 100 * i, 1 + i % 4 from ${upTo(20)};
     insert into claim select i, 'see ' || ${word("i")}, 1 + i % 20 from ${upTo(40)};`,
  );
  const views = (await connection.suggest()).map(({ view }) => view);
  expect(views[0].nodes).toContainEqual(expect.objectContaining({ label: ["FName", "LName"] }));
  expect(JSON.stringify(views)).not.toMatch(/amount_owed|comment/);
});

test.each([
  ["without leading zeros", "(1970 + i % 25) || '-' || (1 + i % 12) || '-' || (1 + i % 28)"],
  ["with one stray among them", "iif(i = 9, '1980 or so', (1970 + i % 25) || '-03-15')"],
])("dates %s do not cost a source its first map", async (name, spelling) => {
  const { connection, first } = await source(
    `${name}.db`,
    `create table keeper (id integer primary key, name text, started datetime);
     insert into keeper select i, ${word("i")}, ${spelling} from ${upTo(60)};`,
  );
  expect(first.nodes).toHaveLength(60);
  for (const { view } of await connection.suggest())
    expect((await connection.run(view)).nodes.length).toBeGreaterThan(0);
});

test("a lone list of pairs becomes its network", async () => {
  const { first, figures, count } = await source(
    "pairs.db",
    `create table link (source text, target text); insert into link select ${word("(i % 25)")}, ${word("(25 + i / 3)")} from ${upTo(50)};`,
  );
  expect(figures(first)).toEqual([
    count("select count(*) from (select source from link union select target from link)"),
  ]);
  expect(first.edges).toHaveLength(50);
});

test("a name comes from a table of translations, in English, and a tree is drawn whole", async () => {
  const { first, figures, count } = await source(
    "tree.db",
    `create table language (id integer primary key, iso text); insert into language values (1, 'xx'), (2, 'en');
     create table taxon (id integer primary key, parent_id integer references taxon);
     create table taxon_names (taxon_id integer references taxon, language_id integer references language, name text, primary key (taxon_id, language_id));
     insert into taxon select i, nullif(i / 3, 0) from ${upTo(50)};
     insert into taxon_names select i, id, ${word("i")} || iso from ${upTo(50)}, language;`,
  );
  expect(figures(first)).toEqual([count("select count(*) from taxon")]);
  expect(first.view.arrangement.kind).toBe("layered");
  expect(first.nodes.every(({ label }) => label.endsWith("renen"))).toBe(true);
});

test("one row's map leaves out what nearly every row points to", async () => {
  const { connection } = await source("folded.db", LEAGUE);
  const types = (await connection.rowView({ table: "rower", key: 5 })).nodes.map(({ id }) => id);
  expect(types.sort()).toEqual(["club", "entry", "regatta", "rower"]);
  expect((await connection.rowView({ table: "entry", key: 5 })).nodes.map(({ id }) => id)).toContain(
    "outcome",
  );
});

test("suggest writes views that draw, keeps an edited one, and replaces nobody's page", async () => {
  await source("written.db", LEAGUE);
  const views = JSON.parse((await run("suggest", "written.db", "-o", "maps", "--json")).stdout);
  const files = readdirSync(join(folder, "maps"));
  expect(files).toHaveLength(2 * views.length + 1);
  expect(readFileSync(join(folder, "maps/index.html"), "utf8")).toContain(files[1]);
  const saved = join(folder, "maps", files[0]);
  writeFileSync(saved, JSON.stringify({ ...JSON.parse(readFileSync(saved, "utf8")), title: "Edited" }));
  await run("suggest", "written.db", "-o", "maps");
  expect((await run("map", saved)).stdout).toContain("<title>Edited</title>");

  mkdirSync(join(folder, "site"));
  writeFileSync(join(folder, "site/index.html"), "mine");
  expect((await run("suggest", "written.db", "-o", "site")).stderr).toContain(
    "would replace its own index.html",
  );
});

test("a source with no rows gets its schema", async () => {
  const db = new DatabaseSync(join(folder, "empty.db"));
  db.exec(
    "create table shelf (id integer primary key); create table jar (id integer primary key, shelf_id integer references shelf); create table schema_migrations (version text); insert into schema_migrations values (1)",
  );
  db.close();
  const { stdout, stderr } = await run("map", "empty.db");
  expect(stderr).toContain("this is its schema");
  expect(stdout).toMatch(/<svg.*shelf/s);
});
