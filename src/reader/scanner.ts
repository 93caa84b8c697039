/** A position in a source, and the classes of characters. */
import type { Source, Span } from '../forms/form.ts';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const BYTE_ORDER_MARK = 0xfeff;

const BLANK = 1;
const ENDS_TOKEN = 2;
const ENDS_NUMBER = 4;

function characterClasses(terminators: string, otherMacros: string): Uint8Array {
  const classes = new Uint8Array(128);
  for (const blank of ' ,\t\n\v\f\r\x1c\x1d\x1e\x1f')
    classes[blank.charCodeAt(0)] = BLANK | ENDS_TOKEN | ENDS_NUMBER;
  for (const terminator of terminators) classes[terminator.charCodeAt(0)] = ENDS_TOKEN | ENDS_NUMBER;
  for (const macro of otherMacros) classes[macro.charCodeAt(0)] = ENDS_NUMBER;
  return classes;
}

const CLOJURE_CLASSES = characterClasses('";@^`~()[]{}\\', "#'%");
const EDN_CLASSES = characterClasses('";^()[]{}\\', '#');

/** Java's white space beyond ASCII, which leaves out the no-break spaces. */
const WIDE_BLANK = /[\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

export class Scanner {
  readonly source: Source;
  readonly text: string;
  offset = 0;
  private readonly classes: Uint8Array;
  private line = 1;
  private lineStart = 0;
  /** Lines have been counted up to this offset. */
  private counted = 0;

  constructor(source: Source, edn: boolean) {
    this.source = source;
    this.text = source.text;
    this.classes = edn ? EDN_CLASSES : CLOJURE_CLASSES;
  }

  skipByteOrderMark(): void {
    if (this.text.charCodeAt(0) === BYTE_ORDER_MARK) this.offset = this.lineStart = 1;
  }

  /** A character ahead, or '' past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.offset + ahead);
  }

  atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  atBlank(): boolean {
    return !this.atEnd() && this.is(BLANK, this.offset);
  }

  atTokenEnd(): boolean {
    return this.atEnd() || this.is(ENDS_TOKEN, this.offset);
  }

  endsNumberAt(offset: number): boolean {
    return offset >= this.text.length || this.is(ENDS_NUMBER, offset);
  }

  skipBlanks(): void {
    while (this.atBlank()) this.offset++;
  }

  skipLine(): void {
    for (; !this.atEnd(); this.offset++) {
      const code = this.text.charCodeAt(this.offset);
      if (code === LINE_FEED || code === CARRIAGE_RETURN) return;
    }
  }

  /** The next character, whatever it is, and those after it that belong to the same token. */
  takeToken(): string {
    return this.takeUntil(ENDS_TOKEN);
  }

  takeNumber(): string {
    return this.takeUntil(ENDS_NUMBER);
  }

  /** The span of the next `length` characters. */
  ahead(length = 1): Span {
    this.countLines();
    const { source, offset, line } = this;
    const end = Math.min(offset + length, this.text.length);
    return { source, start: offset, end, line, column: offset - this.lineStart + 1 };
  }

  /** The span from the start of an earlier one to here. */
  since(from: Span): Span {
    return { source: from.source, start: from.start, end: this.offset, line: from.line, column: from.column };
  }

  private takeUntil(flag: number): string {
    const start = this.offset;
    let end = start + 1;
    while (end < this.text.length && !this.is(flag, end)) end++;
    this.offset = end;
    return this.text.slice(start, end);
  }

  private is(flag: number, offset: number): boolean {
    const code = this.text.charCodeAt(offset);
    return code < 128 ? ((this.classes[code] ?? 0) & flag) !== 0 : WIDE_BLANK.test(this.text.charAt(offset));
  }

  private countLines(): void {
    const { text, offset } = this;
    for (let index = this.counted; index < offset; index++) {
      const code = text.charCodeAt(index);
      if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(index + 1) !== LINE_FEED)) {
        this.line++;
        this.lineStart = index + 1;
      }
    }
    this.counted = offset;
  }
}
