export interface ProxyServer {
  readonly protocol: string;
  readonly host: string;
  readonly port: number;
  readonly auth?: { readonly username: string; readonly password: string };
}

/** One request as it goes out. */
export interface Outgoing {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  /** With a body, it is a POST. */
  readonly body: string | undefined;
  readonly proxy: ProxyServer | false;
  readonly maxBytes: number;
  readonly signal: AbortSignal;
}

export interface Incoming {
  readonly status: number;
  /** By names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly bytes: Uint8Array;
}

/** Carries requests. It follows no redirect, since only the client knows where credentials may go. */
export interface Transport {
  send(request: Outgoing): Promise<Incoming>;
  close?(): void;
}

/** The answer has more than `maxBytes`. */
export class TooLong extends Error {}

/** What differs between Node and the places that have only the web's standards. package.json picks one as `#host`. */
export interface Host {
  transport(): Transport;
  readFile(path: string): Promise<Uint8Array>;
}
