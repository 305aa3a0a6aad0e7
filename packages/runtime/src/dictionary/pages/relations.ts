import type { Table } from "@metamaps/core";
import {
  counted,
  directWay,
  formatCount,
  isOneToOne,
  isOptional,
  joinSql,
  type Reference,
} from "@metamaps/core/internal";
import { type Block, code, note, paragraph, separated, type Text, tableOf } from "../page.ts";
import type { Site } from "../site.ts";

/** A relation, told from the table that holds the reference, with the query that follows it. */
export function relationCard(site: Site, reference: Reference): Block {
  const { relation, from, to } = reference;
  const { toFields, where = {} } = relation;
  const conditions = Object.entries(where).map(([field, value]) =>
    code(`${field} = ${JSON.stringify(value)}`),
  );
  const chain = [directWay(reference, "from")];
  const query: Block =
    relation.via === undefined && from.source === to.source
      ? { kind: "code", language: "sql", text: joinSql(site.catalogs, chain, site.dialectOf(from)) }
      : { kind: "code", language: "graphql", text: site.documentOf(chain) };
  return {
    kind: "card",
    anchor: anchorOf(site, reference),
    blocks: [
      paragraph(
        ...fieldsOf(reference),
        " → ",
        site.linkTo(to),
        toFields.length > 0 && " ",
        ...separated(toFields.map(code)),
        conditions.length > 0 && " where ",
        ...separated(conditions, " and "),
        note(`${cardinalityOf(reference)}. ${evidenceOf(reference)}`),
      ),
      query,
    ],
  };
}

export function referrersList(site: Site, table: Table): Block[] {
  return tableOf(
    [{ head: "Table" }, { head: "By" }, { head: "Cardinality" }, { head: "Origin" }, { head: "Query" }],
    site.catalogs.referencesTo(table).map((reference) => {
      const link = site.linkTo(reference.from);
      const text = reference.relation.via === undefined ? "JOIN" : "GraphQL";
      return {
        cells: [
          [link],
          fieldsOf(reference),
          [cardinalityOf(reference)],
          [reference.relation.origin],
          [{ ...link, text, anchor: anchorOf(site, reference) }],
        ],
      };
    }),
  );
}

function anchorOf({ catalogs }: Site, reference: Reference): string {
  return `relation-${catalogs.referencesFrom(reference.from).indexOf(reference) + 1}`;
}

function fieldsOf({ relation: { via, fromFields } }: Reference): Text {
  return separated((via === undefined ? fromFields : [via]).map(code));
}

function cardinalityOf(reference: Reference): string {
  const { via, each } = reference.relation;
  if (via !== undefined) return "A field to follow";
  if (each) return "Many to many";
  return `${isOneToOne(reference) ? "One" : "Many"} to one${isOptional(reference) ? " or none" : ""}`;
}

function evidenceOf({ relation: { origin, confidence, evidence = {} }, to }: Reference): string {
  if (origin === "manual") return "Added or confirmed in the model.";
  if (origin === "inferred") {
    const sureness = confidence === undefined ? "" : `, with ${Math.round(100 * confidence)}% confidence`;
    return `Inferred${sureness}${evidence.summary ? `: ${evidence.summary}` : ""}.`;
  }
  const given = to.served ? "Given by the API's schema" : "Declared by the source";
  const { orphans, rows } = evidence;
  return orphans
    ? `${given}, but broken by ${formatCount(Number(orphans))} of ${counted(Number(rows), "row")}.`
    : `${given}.`;
}
