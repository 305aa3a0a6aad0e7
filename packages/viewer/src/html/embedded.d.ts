// The build writes these, as modules, so that a host's bundler takes them along.

declare module "#embedded/script.js" {
  /** `page.ts` with all that it imports, and the SHA-256 of that in base 64. */
  export const script: string;
  export const digest: string;
}

declare module "#embedded/font.js" {
  /** Each file of the web font: its code points as CSS writes them, and by weight its WOFF2 in base 64. */
  export const subsets: readonly {
    readonly ranges: string;
    readonly files: Readonly<Record<string, string>>;
  }[];
}
