import { CompileError } from '../diagnostics/diagnostic.ts';

/** The text ended inside a form, so more of it could still make it right. */
export class EndOfInputError extends CompileError {}

export const ILLEGAL_ARGUMENT = 'java.lang.IllegalArgumentException';
export const ILLEGAL_STATE = 'java.lang.IllegalStateException';
export const NUMBER_FORMAT = 'java.lang.NumberFormatException';
