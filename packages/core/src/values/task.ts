/** What a long call tells its progress callback. */
export interface Progress {
  readonly stage: "connect" | "profile" | "fetch" | "layout" | "render";
  readonly message: string;
  readonly done?: number;
  readonly total?: number;
}

export interface TaskOptions {
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
