import type { Catalog, Field, Table } from "../catalog/catalog.ts";
import { CatalogLookup } from "../catalog/lookup.ts";
import { looksSecret } from "../catalog/names.ts";
import { parseCatalog } from "../catalog/schema.ts";
import { narrowCatalog } from "../catalog/scope.ts";
import { findField } from "../catalog/table.ts";
import { MetaMapsError, throwIfCancelled } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { holdsSecret } from "../privacy/values.ts";
import type { Adapter, DeclaredRelation, IntrospectContext } from "./adapter.ts";

/** Reads a source's schema, and fills in what an adapter may leave out. */
export async function introspect(adapter: Adapter, context: IntrospectContext): Promise<Catalog> {
  throwIfCancelled(context.signal);
  try {
    const { tables, relations = [], warnings = [] } = await adapter.introspect(context);
    const catalog = parseCatalog({
      version: 1,
      tables: tables.map(listedTable),
      relations: relations.map((relation) => ({ name: "", origin: "declared", ...relation })),
      findings: [],
      ...(warnings.length > 0 && { warnings }),
    });
    checkRelations(catalog);
    const short = narrowCatalog(catalog, {});
    const taken = new Set<string>();
    return {
      ...short,
      relations: short.relations.map((relation) => ({ ...relation, name: distinctName(relation, taken) })),
    };
  } catch (error) {
    throw asAdapterError(error, context.signal, "read the schema");
  }
}

/** A view, a default or a comment may spell out a password, and catalogs are stored and served. */
function listedTable({ definition, description, checks = [], ...table }: Table): Table {
  const harmless = checks.filter(({ expression }) => !holdsSecret(expression));
  return {
    ...(table.key?.length ? { keyOrigin: "declared" } : {}),
    ...table,
    ...described(description),
    ...(harmless.length > 0 && { checks: harmless }),
    ...(definition && !holdsSecret(definition) && { definition }),
    // An adapter's mistake is left for the catalog's own check to word.
    ...(Array.isArray(table.fields) && {
      fields: table.fields.map((field) => listedField(field, table.name)),
    }),
  };
}

function listedField({ description, default: given, ...field }: Field, table: string): Field {
  const isShown = given && !holdsSecret(given) && !looksSecret(field.name, table);
  return { ...field, ...described(description), ...(isShown && { default: given }) };
}

function described(comment: string | undefined): Pick<Field, "description"> {
  const text = comment?.trim();
  return text ? { description: holdsSecret(text) ? "(Left out, as it seems to hold a secret.)" : text } : {};
}

/** Whatever an adapter throws reaches the caller as our one error. */
export function asAdapterError(
  error: unknown,
  signal: AbortSignal | undefined,
  action: string,
): MetaMapsError {
  throwIfCancelled(signal);
  if (error instanceof MetaMapsError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return new MetaMapsError("query-failed", `Could not ${action}: ${reason}`, { cause: error });
}

/** Two tables may each have a constraint of one name, and a view must be able to name either. */
function distinctName({ name, from, fromFields, via }: DeclaredRelation, taken: Set<string>): string {
  const wanted = name || `${from}.${via ?? fromFields.join("+")}`;
  let chosen = taken.has(wanted) && name ? `${from}.${name}` : wanted;
  for (let n = 2; taken.has(chosen); n++) chosen = `${wanted}#${n}`;
  taken.add(chosen);
  return chosen;
}

function checkRelations(catalog: Catalog): void {
  const sound = new Set(
    new CatalogLookup({ source: catalog }).references
      .filter(({ relation: { fromFields, toFields, via }, from, to }) =>
        via === undefined
          ? fromFields.length > 0 &&
            fromFields.length === toFields.length &&
            fromFields.every((name) => findField(from, name)) &&
            toFields.every((name) => findField(to, name))
          : from.key?.length && to.key?.length,
      )
      .map(({ relation }) => relation),
  );
  const unsound = catalog.relations.find((relation) => !sound.has(relation));
  if (!unsound) return;
  throw new MetaMapsError(
    "adapter-fault",
    `The adapter's relation from ${quote(unsound.from)} to ${quote(unsound.to)} does not fit its tables.`,
    {
      hint: "Both ends must be listed tables, with the same number of listed fields. A `via` needs a key at both ends.",
    },
  );
}
