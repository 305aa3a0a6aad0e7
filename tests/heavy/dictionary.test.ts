import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { exportCatalog } from "@metamaps/core";
import { open } from "@metamaps/runtime";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { auditedPage, brokenLinks, filesIn, SIZES } from "../dictionary/audit.ts";
import { executablePath } from "../pictures/browser.ts";
import { runCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const { SOURCES = "demo", METAMAPS_TEST_DBT_PYTHON: python } = process.env;
const sources = SOURCES.split(",");
const scratch = scratchFolder();

test.each(sources)(
  "every page of the dictionary of %s is sound on a laptop and a phone",
  { timeout: 1_800_000 },
  async (source) => {
    const folder = join(scratch, `site-${sources.indexOf(source)}`);
    expect((await runCommand(scratch, ["docs", source, "-o", folder])).code).toBe(0);
    expect(brokenLinks(folder)).toEqual([]);
    const browser = await chromium.launch({ executablePath });
    try {
      for (const size of Object.values(SIZES)) {
        const { faults, audit } = await auditedPage(browser, folder, size);
        for (const path of Object.keys(filesIn(folder))) if (path.endsWith(".html")) await audit(path);
        expect(faults).toEqual([]);
      }
    } finally {
      await browser.close();
    }
  },
);

const VALIDATE = `
import sys, yaml, dbt.cli.main
from dbt.contracts.graph.unparsed import UnparsedSourceDefinition
from dbt_common.clients.jinja import get_environment
sources = yaml.safe_load(sys.stdin)["sources"]
for source in sources:
    UnparsedSourceDefinition.validate(source)
print(get_environment().from_string(sources[0]["tables"][0]["description"]).render({}), end="")`;

test.skipIf(!python).each(sources)(
  "dbt-core's schema accepts the export of %s, and its Jinja leaves a comment as it was",
  async (url) => {
    const source = await open(url);
    const catalog = await source.profile().finally(() => source.close());
    catalog.tables[0].description = '{{ env_var("HOME") }} {% raw %} {# a #} {{{% "b": |\n- c';
    const rendered = execFileSync(python, ["-c", VALIDATE], {
      input: exportCatalog(catalog, "dbt"),
      encoding: "utf8",
    });
    expect(rendered).toBe(catalog.tables[0].description);
  },
);
