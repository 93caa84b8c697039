/** Strings, regexes and characters. Each function starts at the literal's first character. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { CharForm, RegexForm, Span, StringForm } from '../forms/form.ts';
import { EndOfInputError, ILLEGAL_ARGUMENT } from './errors.ts';
import type { Scanner } from './scanner.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  t: '\t',
  r: '\r',
  n: '\n',
  b: '\b',
  f: '\f',
  '\\': '\\',
  '"': '"',
};

const NAMED_CHARACTERS: ReadonlyMap<string, number> = new Map([
  ['backspace', 8],
  ['tab', 9],
  ['newline', 10],
  ['formfeed', 12],
  ['return', 13],
  ['space', 32],
]);

const QUOTE = 34;
const BACKSLASH = 92;

/** With `unifyLines`, every kind of line end in the text becomes a line feed. */
export function readString(scanner: Scanner, unifyLines: boolean): StringForm {
  const open = scanner.ahead();
  scanner.offset++;
  let value = '';
  for (;;) {
    value += takePlainText(scanner, unifyLines);
    if (scanner.peek() === '"') break;
    if (scanner.peek(1) === '') throw unterminated('string', open);
    value += readEscape(scanner);
  }
  scanner.offset++;
  return { kind: 'string', value, span: scanner.since(open) };
}

export function readRegex(scanner: Scanner, unifyLines: boolean): RegexForm {
  const open = scanner.ahead(2);
  scanner.offset += 2;
  let pattern = '';
  for (;;) {
    pattern += takePlainText(scanner, unifyLines);
    if (scanner.peek() === '"') break;
    if (scanner.peek(1) === '') throw unterminated('regex', open);
    pattern += `\\${scanner.peek(1)}`;
    scanner.offset += 2;
  }
  scanner.offset++;
  return { kind: 'regex', pattern, span: scanner.since(open) };
}

export function readCharacter(scanner: Scanner): CharForm {
  const open = scanner.ahead();
  scanner.offset++;
  if (scanner.atEnd()) throw new EndOfInputError('EOF while reading character', open);
  const token = scanner.takeToken();
  const span = scanner.since(open);
  return { kind: 'char', code: characterCode(token, span), span };
}

function takePlainText(scanner: Scanner, unifyLines: boolean): string {
  const { text, offset: start } = scanner;
  let end = start;
  while (end < text.length && text.charCodeAt(end) !== QUOTE && text.charCodeAt(end) !== BACKSLASH) end++;
  scanner.offset = end;
  const plain = text.slice(start, end);
  return unifyLines && plain.includes('\r') ? plain.replace(/\r\n?/g, '\n') : plain;
}

function readEscape(scanner: Scanner): string {
  const span = scanner.ahead(2);
  const letter = scanner.peek(1);
  scanner.offset += 2;
  const simple = ESCAPES[letter];
  if (simple !== undefined) return simple;
  const hint = 'To put a backslash in a string, write two: \\\\. In a regex literal, #"...", one is enough.';
  if (letter === 'u') {
    if (!/[\da-f]/i.test(scanner.peek())) {
      throw new CompileError(`Invalid unicode escape: \\u${scanner.peek()}`, span, { hint });
    }
    const digits = takeDigits(scanner, 4);
    const code = parseDigits(digits, 16, scanner.since(span));
    if (digits.length === 4) return String.fromCharCode(code);
    throw illegal(`Invalid character length: ${digits.length}, should be: 4`, scanner.since(span));
  }
  if (!/\d/.test(letter)) throw new CompileError(`Unsupported escape character: \\${letter}`, span, { hint });
  return String.fromCharCode(octalCode(letter + takeDigits(scanner, 2), scanner.since(span)));
}

function takeDigits(scanner: Scanner, most: number): string {
  const start = scanner.offset;
  while (scanner.offset < start + most && !scanner.endsNumberAt(scanner.offset)) scanner.offset++;
  return scanner.text.slice(start, scanner.offset);
}

function parseDigits(digits: string, radix: number, span: Span): number {
  const wrong = [...digits].find((digit) => Number.isNaN(parseInt(digit, radix)));
  if (wrong !== undefined) throw illegal(`Invalid digit: ${wrong}`, span);
  return parseInt(digits, radix);
}

function octalCode(digits: string, span: Span): number {
  if (digits.length > 3)
    throw new CompileError(`Invalid octal escape sequence length: ${digits.length}`, span);
  const code = parseDigits(digits, 8, span);
  if (code > 0o377) throw new CompileError('Octal escape sequence must be in range [0, 377].', span);
  return code;
}

function characterCode(token: string, span: Span): number {
  if (token.length === 1) return token.charCodeAt(0);
  const named = NAMED_CHARACTERS.get(token);
  if (named !== undefined) return named;
  if (token.startsWith('o')) return octalCode(token.slice(1), span);
  if (!token.startsWith('u')) {
    const hint = `A character is one UTF-16 unit, or a name such as \\newline. For a string, write "${token}".`;
    throw new CompileError(`Unsupported character: \\${token}`, span, { hint });
  }
  if (token.length !== 5) throw illegal(`Invalid unicode character: \\${token}`, span);
  const code = parseDigits(token.slice(1), 16, span);
  if (code < 0xd800 || code > 0xdfff) return code;
  throw new CompileError(`Invalid character constant: \\u${code.toString(16)}`, span);
}

function unterminated(what: string, open: Span): CompileError {
  const hint = `This ${what} has no closing quote, or an earlier string lost its own. A quote inside one is written \\".`;
  return new EndOfInputError(`EOF while reading ${what}`, open, { hint });
}

function illegal(message: string, span: Span): CompileError {
  return new CompileError(message, span, { exceptionClass: ILLEGAL_ARGUMENT });
}
