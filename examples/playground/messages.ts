/** What the page and its worker say to each other. */
import type { Diagnostic } from '../../src/diagnostics/diagnostic.ts';

export type View = 'output' | 'expansion' | 'steps' | 'wat';

export interface Request {
  readonly view: View;
  readonly text: string;
}

export interface Mark extends Pick<Diagnostic, 'severity' | 'message'> {
  readonly from: number;
  readonly to: number;
}

export type Reply =
  | { readonly kind: 'text'; readonly text: string; readonly isError: boolean }
  | { readonly kind: 'mark'; readonly mark: Mark }
  | { readonly kind: 'end'; readonly outcome: 'done' | 'failed' | 'too much output' };
