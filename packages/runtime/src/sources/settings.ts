import type { Adapter, CallContext } from "@metamaps/core";

export type Environment = Readonly<Record<string, string | undefined>>;

/** A third party's adapter: one made by `defineAdapter`, or a plain function, which takes paths and unknown schemes. */
export type AdapterPlugin = ((settings: never) => Adapter | Promise<Adapter>) & {
  readonly schemes?: readonly string[];
};

/** What a source's URL does not say. */
export interface SourceSettings extends CallContext {
  /** Where a relative path starts. It defaults to the working directory. */
  readonly folder?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Further settings of the source's adapter, such as `timeout`. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
  /** Where an adapter looks up its usual variables, such as PGHOST. By default, nowhere. */
  readonly environment?: Environment | undefined;
  /** Where converted copies of large files are kept, so that each is read once. By default, nowhere. */
  readonly cacheFolder?: string | undefined;
  readonly adapters?: readonly AdapterPlugin[] | undefined;
  /** Asked for headers when an HTTP source first answers 401. */
  readonly onUnauthorized?: ((origin: string) => Promise<Record<string, string> | undefined>) | undefined;
}
