import { createGateway } from "@metamaps/gateway";
import { parse } from "graphql";
import { open } from "metamaps";
import { describe, expect, test } from "vitest";
import { allEngines, duckDbEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { sqlRows } from "../support/sql-rows.ts";

const scratch = scratchFolder();

describe.each([...allEngines(scratch), duckDbEngine(scratch)])("on $name", (engine) => {
  test.runIf(engine.isAvailable)("joins run as they are written, and rows are linked by them", async () => {
    const order = engine.quote("order");
    const database = await engine.create(`
      create table client (id int primary key, title varchar(20));
      create table ${order} (id int primary key, client_id int, foreign key (client_id) references client (id));
      create table remark (id int primary key, kind varchar(20), about varchar(20), tags ${engine.types.json});
      create table tag (id int primary key, title varchar(20));
      insert into client values (1, 'Mill'), (2, 'Forge');
      insert into ${order} values (10, 1), (11, 2);
      insert into remark values (1, 'it''s', '10', '[1, 2]'), (2, 'other', '11', '[2]');
      insert into tag values (1, 'late'), (2, 'gift')`);
    const model = {
      relations: [
        { from: "remark", fromFields: ["about"], to: "order", toFields: ["id"], where: { kind: "it's" } },
        { from: "remark", fromFields: ["tags"], to: "tag", toFields: ["id"], each: true },
      ],
    };
    const source = await open(database.url);
    const options = { model, profile: false as const };
    const [way] = await source.tablePaths("client", "tag", options);
    const { chains } = await source.rowPaths({ table: "client", key: 1 }, { table: "tag", key: 2 }, options);
    const gateway = await createGateway(source, { catalog: await source.profile({ model, infer: false }) });
    const answer = await gateway.execute({ document: parse(way.graphql) });
    await source.close();

    expect(chains.map(({ nodes }) => nodes)).toEqual([["client:1", "order:10", "remark:1", "tag:2"]]);
    expect(await sqlRows(database, way.sql)).toEqual(["1|Mill|1|late", "1|Mill|2|gift"]);
    expect(answer.errors).toBeUndefined();
    expect(JSON.stringify(answer.data).match(/Mill|Forge|late|gift/g)).toEqual([
      "Mill",
      "late",
      "gift",
      "Forge",
    ]);
  });
});
