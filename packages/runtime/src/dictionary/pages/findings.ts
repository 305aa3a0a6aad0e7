import { MetaMapsError, type Table } from "@metamaps/core";
import { counted, FINDING_HEADINGS, findingSql } from "@metamaps/core/internal";
import { groupBy } from "@metamaps/renderer-svg/internal";
import { type Block, code, FINDINGS, note, type Page, paragraph, section, separated } from "../page.ts";
import type { Entry, NamedFinding, Site } from "../site.ts";

export function findingsPage(site: Site): Page {
  const byCode = groupBy(site.findings, (finding) => finding.code);
  const codes = [...new Set([...Object.keys(FINDING_HEADINGS), ...byCode.keys()])].filter((kind) =>
    byCode.has(kind),
  );
  const headingOf = (kind: string): string => FINDING_HEADINGS[kind] ?? kind;
  const contents = codes.map(
    (kind, i) =>
      ({
        kind: "link",
        text: `${headingOf(kind)} (${byCode.get(kind)?.length})`,
        page: FINDINGS,
        anchor: `kind-${i + 1}`,
      }) as const,
  );
  const isProfiled = site.catalogs.tables.some(({ rows }) => rows !== undefined);
  return {
    path: FINDINGS,
    title: "Findings",
    blocks: [
      codes.length === 0
        ? paragraph(
            isProfiled
              ? "The profile found nothing to remark on."
              : "The source has no rows, or none were read.",
          )
        : paragraph(
            `${counted(site.findings.length, "finding")}, from what is wrong to what is merely so. To draw one's rows, run `,
            code("metamaps map SOURCE --finding NAME"),
            ".",
            note(...separated(contents, " · ")),
          ),
      ...codes.flatMap((kind, i) =>
        section(
          headingOf(kind),
          (byCode.get(kind) ?? []).map((finding) => findingCard(site, finding, true)),
          `kind-${i + 1}`,
        ),
      ),
    ],
  };
}

export function findingCard(site: Site, finding: NamedFinding, namesTable: boolean): Block {
  const { table } = site.entryAbout(finding) as Entry;
  const sql = table.served ? undefined : sqlOf(site, finding, table);
  const quotedName = /^[\w:.-]+$/.test(finding.name)
    ? finding.name
    : `'${finding.name.replaceAll("'", "'\\''")}'`;
  return {
    kind: "card",
    blocks: [
      paragraph(
        namesTable && site.linkTo(table),
        namesTable && ": ",
        finding.message,
        note(code(finding.name)),
      ),
      sql === undefined
        ? { kind: "code", language: "sh", text: `metamaps profile SOURCE --finding ${quotedName}` }
        : { kind: "code", language: "sql", text: sql },
    ],
  };
}

function sqlOf(site: Site, finding: NamedFinding, table: Table): string | undefined {
  try {
    return findingSql(site.catalogs, finding, site.dialectOf(table));
  } catch (error) {
    // A model may have rejected the relation, and kept another on the same field.
    if (error instanceof MetaMapsError && error.code === "unknown-relation") return undefined;
    throw error;
  }
}
