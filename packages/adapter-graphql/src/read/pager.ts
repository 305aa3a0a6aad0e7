import { MetaMapsError, type Query, type Step, type Table } from "@metamaps/core";
import type { Call } from "@metamaps/http/internal";
import { type Listing, notesOf, pathTo, totalOf } from "../notes.ts";
import type { QueryBuilder } from "../query/builder.ts";
import { aliasOf, type Hop, rowsDocument } from "../query/document.ts";
import { MOST_BRANCHES, type Start } from "../query/starts.ts";
import { type Endpoint, post } from "./endpoint.ts";
import { figuresIn, itemsOf, type Raw } from "./rows.ts";
import { Walk } from "./walk.ts";
import { Ways } from "./ways.ts";

/** The sizes to fall back to when a server finds a request too large. */
const SMALLER = [1000, 100, 50, 25, 10, 5, 1];

interface Group {
  readonly hops: Hop[];
  readonly members: Walk[];
}

/** Reads many lists at once, in requests of a size that the server takes. */
export class Pager {
  readonly ways = new Ways();
  readonly #client: Endpoint;
  readonly #builder: QueryBuilder;
  readonly #call: Call;
  readonly #maxPages: number | undefined;
  readonly #longest = new Map<Listing, number>();
  #mostRows = Number.POSITIVE_INFINITY;
  #mostBranches = MOST_BRANCHES;

  constructor(client: Endpoint, builder: QueryBuilder, call: Call, maxPages: number | undefined) {
    this.#client = client;
    this.#builder = builder;
    this.#call = call;
    this.#maxPages = maxPages;
  }

  post(query: Query, lookups?: readonly string[]): Promise<Raw> {
    return post(this.#client, query, this.#call, lookups);
  }

  /** Each request advances many lists. Those whose ways are alike, such as rows of one page, share a field. */
  async *pages(step: Step, starts: readonly Start[]): AsyncGenerator<[Start, Raw[]][]> {
    const all = starts.map((start) => new Walk(this.#builder, step, start, this.#maxPages));
    for (let walks = all; walks.length > 0; walks = walks.filter(({ isDone }) => !isDone)) {
      const { listing } = (walks[0] as Walk).start;
      const size = Math.min(this.#builder.pageSize(listing), this.#mostRows);
      const groups = this.#group(walks, size);
      const answers = await this.#ask(groups).catch((error: unknown) => {
        if (!this.#mend(error, walks, listing.convention ? size : 1, groups)) throw error;
      });
      if (answers) yield this.#take(step.table, listing, answers);
    }
  }

  async #ask(groups: readonly Group[]): Promise<Answer[]> {
    const roots = groups.map(({ hops }) => (hops[0] as Hop).listing);
    const aliases = roots.map((root, i) => aliasOf(i, groups.length, root));
    const lookups = roots.flatMap((root, i) =>
      root.convention ? [] : [[aliases[i], ...pathTo(root).slice(1)].join(".")],
    );
    const branches = groups.map(({ hops, members }) => (members[0] as Walk).branch(hops));
    const data = await this.post(rowsDocument(branches), lookups);
    const parents = new Map<unknown, Map<string, Raw>>();
    return groups.flatMap(({ hops, members }, i) => {
      const [alias = "", tally] = [aliases[i], branches[i]?.total];
      if (!Object.hasOwn(data, alias))
        throw new MetaMapsError("bad-response", `The server's answer lacks "${roots[i]?.field}".`);
      const total = tally && figuresIn(tally, data[`total${i}`]).count;
      return members.map((walk) => ({ walk, hops, total, value: walk.valueIn(data[alias], parents) }));
    });
  }

  #take(table: Table, listing: Listing, answers: readonly Answer[]): [Start, Raw[]][] {
    const lengths = answers.map(({ value }) => itemsOf(listing, value).length);
    const longest = lengths.reduce((most, length) => Math.max(most, length), this.#longest.get(listing) ?? 0);
    this.#longest.set(listing, longest);
    const { follows, lookup, batch } = notesOf(table);
    return answers.map(({ walk, hops, value, total }, i) => {
      const { args } = hops.at(-1) as Hop;
      // A page that was asked to be small says nothing of a cap.
      const isSmall = Object.values(args).includes(lengths[i] ?? null);
      const rows = walk.take(args, value, isSmall ? 0 : longest, total);
      if (follows && !lookup && !batch) this.ways.remember(table, rows, hops);
      return [walk.start, rows];
    });
  }

  #group(walks: readonly Walk[], size: number): Group[] {
    const groups = new Map<string, Group>();
    let branches = 0;
    for (const walk of walks) {
      const hops = walk.hops(size, this.#mostBranches === MOST_BRANCHES);
      const way = JSON.stringify([walk.asksTotal, hops.map(({ listing, args }) => [listing.field, args])]);
      // A row in a batch of keys costs the server as much as a root field of its own.
      if ((!groups.has(way) || walk.start.parent?.isLookUp) && ++branches > this.#mostBranches) break;
      const group = groups.get(way) ?? { hops, members: [] };
      group.members.push(walk);
      groups.set(way, group);
    }
    return [...groups.values()];
  }

  /** After a refusal, whether there is another way to ask: for less, without the total, or from another first page. */
  #mend(error: unknown, walks: readonly Walk[], size: number, groups: readonly Group[]): boolean {
    if (!(error instanceof MetaMapsError)) return false;
    const branches = groups.reduce(
      (sum, { members }) => sum + (members[0]?.start.parent?.isLookUp ? members.length : 1),
      0,
    );
    if (error.code === "too-large" && Math.max(size, branches) > 1) {
      const smaller = SMALLER.find((step) => step < Math.max(size, branches)) ?? 1;
      if (size >= branches) this.#mostRows = smaller;
      else this.#mostBranches = smaller;
      return true;
    }
    if (walks.some(({ asksTotal, start }) => asksTotal && isAboutTotal(error, start.listing))) {
      for (const walk of walks) walk.forgoTotal();
      return true;
    }
    return (
      ["query-failed", "too-large"].includes(error.code) &&
      walks.filter((walk) => walk.skipPageZero(size)).length > 0
    );
  }
}

interface Answer {
  readonly walk: Walk;
  readonly hops: Hop[];
  readonly value: unknown;
  readonly total: unknown;
}

/** A role may see rows and not their count. */
function isAboutTotal({ message }: MetaMapsError, listing: Listing): boolean {
  const { beside, path = [] } = totalOf(listing) ?? {};
  const place = / at ([\w.]+):/.exec(message)?.[1] ?? "";
  return beside ? /^total\d/.test(place) : path.length > 0 && place.endsWith(path.join("."));
}
