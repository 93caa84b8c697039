/** What the Vite plugin and its compiler's process say to each other. */

/** The glue reads the URLs of the output's other files from this constant, which the plugin defines. */
export const FILE_URLS = 'cloveFileUrls';

export interface Request {
  readonly file: string;
  readonly dev: boolean;
  readonly sourceMap: boolean;
  readonly classpath?: string;
  readonly alias?: string;
}

export interface Problem {
  readonly message: string;
  /** The source with the place marked, and the hint. */
  readonly frame: string;
  readonly loc?: { readonly file: string; readonly line: number; readonly column: number };
}

export interface Response {
  /** The files whose change, or appearance, could change the result. */
  readonly inputs: readonly string[];
  readonly warnings: readonly Problem[];
  readonly outcome:
    | { readonly glue: string; readonly files: Readonly<Record<string, Uint8Array | string>> }
    | { readonly error: Problem };
}
