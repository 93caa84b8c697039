/** Errors about brackets. Indentation shows what the author meant, so it is used to guess where they went wrong. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Label } from '../diagnostics/diagnostic.ts';
import type { Span } from '../forms/form.ts';
import { EndOfInputError } from './errors.ts';

export interface Opening {
  readonly span: Span;
  readonly closer: string;
}

export class DelimiterAdvisor {
  /** The first collection in this top-level form with an item that is indented as if it were outside. */
  private overrun: { readonly opening: Opening; readonly item: Span } | undefined;
  private lastTopLevel: Span | undefined;
  /** A top-level form followed by one that is indented as if it were inside. */
  private closedEarly: Span | undefined;

  /** Called before each item of a collection is read. */
  noteItem(opening: Opening, item: Span): void {
    if (item.column <= opening.span.column && item.line > opening.span.line)
      this.overrun ??= { opening, item };
  }

  noteTopLevel(form: Span): void {
    this.overrun = undefined;
    if (this.lastTopLevel && form.column > this.lastTopLevel.column) {
      this.closedEarly = this.lastTopLevel;
    } else {
      this.lastTopLevel = form;
      this.closedEarly = undefined;
    }
  }

  unclosed(opening: Opening, mentionLine: boolean): CompileError {
    const message = mentionLine
      ? `EOF while reading, starting at line ${opening.span.line}`
      : 'EOF while reading';
    const hint =
      this.overrunHint() ?? `This ${textOf(opening.span)} is never closed. Add a ${opening.closer}.`;
    return new EndOfInputError(message, opening.span, { hint, labels: this.overrunLabels(opening) });
  }

  unmatched(closer: Span, opening: Opening | undefined): CompileError {
    const found = textOf(closer);
    const message = `Unmatched delimiter: ${found}`;
    if (opening?.closer === found) {
      return new CompileError(message, closer, {
        hint: `The prefix before this ${found} needs a form after it.`,
      });
    }
    if (opening) {
      const expected = `The ${textOf(opening.span)} on line ${opening.span.line} needs a ${opening.closer} first.`;
      const labels = [{ span: opening.span, message: 'this is still open' }, ...this.overrunLabels(opening)];
      return new CompileError(message, closer, { hint: this.overrunHint() ?? expected, labels });
    }
    if (!this.closedEarly)
      return new CompileError(message, closer, { hint: `Nothing is open. Remove this ${found}.` });
    const end = lastCharacter(this.closedEarly);
    return new CompileError(message, closer, {
      hint: `Going by the indentation, line ${end.line} closes one bracket too many.`,
      labels: [{ span: end, message: `this ends the form that starts on line ${this.closedEarly.line}` }],
    });
  }

  private overrunHint(): string | undefined {
    if (!this.overrun) return undefined;
    const { opening, item } = this.overrun;
    const suspect = `the ${textOf(opening.span)} on line ${opening.span.line}`;
    return `Going by the indentation, ${suspect} needs a ${opening.closer} before line ${item.line}.`;
  }

  private overrunLabels(reported: Opening): Label[] {
    if (!this.overrun) return [];
    const { opening, item } = this.overrun;
    const outside = { span: item, message: 'this is indented as if it were outside' };
    return opening === reported
      ? [outside]
      : [{ span: opening.span, message: 'this is probably not closed' }, outside];
  }
}

function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

function lastCharacter(span: Span): Span {
  const lines = textOf(span).split(/\r\n?|\n/);
  const column = (lines.at(-1) ?? '').length + (lines.length === 1 ? span.column - 1 : 0);
  return { ...span, start: span.end - 1, line: span.line + lines.length - 1, column };
}
