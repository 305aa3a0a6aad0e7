import {
  type Followed,
  type FollowRequest,
  type Key,
  type Measure,
  MetaMapsError,
  type Step,
  type Table,
} from "@metamaps/core";
import type { Call, HttpClient } from "@metamaps/http/internal";
import { fieldOf, type Listing, notesOf, pathTo, totalOf } from "../notes.ts";
import { MOST_BRANCHES, measuresOf, type QueryBuilder } from "../query/builder.ts";
import { argumentsFor } from "../query/calls.ts";
import { aliasOf, type Hop, rowsDocument, tallyDocument } from "../query/document.ts";
import { canHold } from "../query/inputs.ts";
import { post } from "./endpoint.ts";
import { figuresIn, itemsOf, type Raw } from "./rows.ts";
import { type Parent, Walk } from "./walk.ts";
import { Ways } from "./ways.ts";

/** The sizes to fall back to when a server finds a request too large. */
const SMALLER = [1000, 100, 50, 25, 10, 5, 1];

/** One call's reading of a server. What it learns, it keeps from other callers. */
export class Reading {
  readonly #client: HttpClient;
  readonly #builder: QueryBuilder;
  readonly #context: Call;
  readonly #maxPages: number | undefined;
  readonly #ways = new Ways();
  readonly #longest = new Map<Listing, number>();
  #mostRows = Number.POSITIVE_INFINITY;
  #mostBranches = MOST_BRANCHES;

  constructor(client: HttpClient, builder: QueryBuilder, context: Call, maxPages: number | undefined) {
    this.#client = client;
    this.#builder = builder;
    this.#context = context;
    this.#maxPages = maxPages;
  }

  async *run(step: Step): AsyncGenerator<Raw[]> {
    const measures = measuresOf(step);
    if (measures) return yield [await this.#figures(step, measures)];
    let room = step.limit ?? Number.POSITIVE_INFINITY;
    const walks = this.#builder
      .starts(step)
      .map((start) => new Walk(this.#builder, step, start, this.#maxPages));
    for await (const found of this.#walk(step.table, walks)) {
      const rows = found.flatMap(([, page]) => page).slice(0, room);
      room -= rows.length;
      yield rows;
      if (room <= 0) return;
    }
  }

  async *follow({ table, via, keys, target, fields }: FollowRequest): AsyncGenerator<Followed[]> {
    const listing = notesOf(table).follows?.[via];
    if (!listing)
      throw new MetaMapsError("unknown-relation", `"${table.name}" has no field "${via}" to follow.`);
    const walks = (await this.#parents(table, keys, listing)).map(
      (parent) =>
        new Walk(this.#builder, { table: target, fields }, { listing, picks: {} }, this.#maxPages, parent),
    );
    for await (const found of this.#walk(target, walks))
      yield found.flatMap(([walk, rows]) => rows.map((row) => ({ from: walk.parent?.key ?? [], row })));
  }

  async #figures(step: Step, measures: readonly Measure[]): Promise<Raw> {
    const tally = this.#builder.tally(step);
    if (!tally)
      return Object.fromEntries(
        measures.map(({ as, op }) => [as, op === "count" || op === "distinct" ? 0 : null]),
      );
    const data = await post(this.#client, tallyDocument(tally), this.#context);
    return figuresIn(tally, data[pathTo(tally)[0] ?? ""]);
  }

  async #parents(table: Table, keys: readonly Key[], onward: Listing): Promise<Parent[]> {
    const { lookup } = notesOf(table);
    const known = (key: Key): boolean => this.#ways.has(table, key);
    if (lookup) {
      const keyFields = (table.key ?? []).map((name) => fieldOf(table, name));
      return keys
        .filter((key) => keyFields.every((field, i) => canHold(field, key[i] ?? null)))
        .map((key) => {
          const picks = Object.fromEntries(keyFields.map((field, i) => [field?.name, key[i]]));
          return {
            table,
            key,
            hops: [{ listing: lookup, args: argumentsFor(table, lookup, picks) }],
            isLookUp: true,
          };
        });
    }
    if (!keys.every(known)) {
      if (table.access) {
        throw new MetaMapsError(
          "unsupported",
          `The server cannot find rows of "${table.name}" by their keys.`,
          {
            hint: "Draw this type too, with an edge from the type that leads to it.",
          },
        );
      }
      for await (const _page of this.run({ table, fields: [] })) if (keys.every(known)) break;
    }
    return keys.flatMap((key) => {
      const hops = this.#ways.to(table, key, onward.convention && onward.field);
      return hops ? [{ table, key, hops, isLookUp: false }] : [];
    });
  }

  /** Advances many walks with each request. Walks whose ways are alike, such as rows of one page, share a field. */
  async *#walk(table: Table, all: readonly Walk[]): AsyncGenerator<[Walk, Raw[]][]> {
    for (let walks = all; walks.length > 0; walks = walks.filter(({ isDone }) => !isDone)) {
      const { listing } = (walks[0] as Walk).start;
      const size = Math.min(this.#builder.pageSize(listing), this.#mostRows);
      const groups = this.#group(walks, size);
      const roots = groups.map(({ hops }) => (hops[0] as Hop).listing);
      const aliases = roots.map((root, i) => aliasOf(i, groups.length, root));
      const lookups = roots.flatMap((root, i) =>
        root.convention ? [] : [[aliases[i], ...pathTo(root).slice(1)].join(".")],
      );
      const branches = groups.map(({ hops, members }) => (members[0] as Walk).branch(hops));
      const data = await post(this.#client, rowsDocument(branches), this.#context, lookups).catch(
        (error: unknown) => {
          if (this.#askForLess(error, listing.convention ? size : 1, groups.length)) return;
          if (isAboutTotal(error, listing) && walks.some(({ asksTotal }) => asksTotal)) {
            for (const walk of walks) walk.forgoTotal();
            return;
          }
          const isRefusal =
            error instanceof MetaMapsError && ["query-failed", "too-large"].includes(error.code);
          if (!isRefusal || walks.filter((walk) => walk.skipPageZero(size)).length === 0) throw error;
        },
      );
      if (!data) continue;

      const parents = new Map<unknown, Map<string, Raw>>();
      const answers = groups.flatMap(({ hops, members }, i) => {
        if (!Object.hasOwn(data, aliases[i] ?? ""))
          throw new MetaMapsError("bad-response", `The server's answer lacks "${hops[0]?.listing.field}".`);
        const tally = branches[i]?.total;
        const total = tally && figuresIn(tally, data[`total${i}`]).count;
        return members.map((walk) => ({
          walk,
          hops,
          total,
          value: walk.valueIn(data[aliases[i] ?? ""], parents),
        }));
      });
      const longest = answers.reduce(
        (most, { value }) => Math.max(most, itemsOf(listing, value).length),
        this.#longest.get(listing) ?? 0,
      );
      this.#longest.set(listing, longest);
      yield answers.map(({ walk, hops, value, total }) => {
        const { args } = hops.at(-1) as Hop;
        // A page that was asked to be small says nothing of a cap.
        const isSmall = Object.values(args).some((asked) => asked === itemsOf(listing, value).length);
        const rows = walk.take(args, value, isSmall ? 0 : longest, total);
        if (notesOf(table).follows && !notesOf(table).lookup) this.#ways.remember(table, rows, hops);
        return [walk, rows];
      });
    }
  }

  #group(walks: readonly Walk[], size: number): { hops: Hop[]; members: Walk[] }[] {
    const groups = new Map<string, { hops: Hop[]; members: Walk[] }>();
    for (const walk of walks) {
      const hops = walk.hops(size);
      const way = JSON.stringify([walk.asksTotal, hops.map(({ listing, args }) => [listing.field, args])]);
      if (!groups.has(way) && groups.size >= this.#mostBranches) break;
      const group = groups.get(way) ?? { hops, members: [] };
      group.members.push(walk);
      groups.set(way, group);
    }
    return [...groups.values()];
  }

  /** After a refusal for size or cost, lowers the larger of the page size and the root fields in a request. */
  #askForLess(error: unknown, size: number, branches: number): boolean {
    if (!(error instanceof MetaMapsError && error.code === "too-large") || Math.max(size, branches) <= 1)
      return false;
    const smaller = SMALLER.find((step) => step < Math.max(size, branches)) ?? 1;
    if (size >= branches) this.#mostRows = smaller;
    else this.#mostBranches = smaller;
    return true;
  }
}

/** A role may see rows and not their count. */
function isAboutTotal(error: unknown, listing: Listing): boolean {
  const { beside, path = [] } = totalOf(listing) ?? {};
  const place = error instanceof MetaMapsError ? / at ([\w.]+):/.exec(error.message)?.[1] : undefined;
  return (
    place !== undefined &&
    (beside ? /^total\d/.test(place) : path.length > 0 && place.endsWith(path.join(".")))
  );
}
