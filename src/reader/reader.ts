/** Text to forms. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form, Source, Span } from '../forms/form.ts';
import { formToString } from '../forms/print.ts';
import { annotate, makeMap, makeSet, metadataEntries } from './collections.ts';
import { BranchChooser } from './conditionals.ts';
import { DelimiterAdvisor } from './delimiters.ts';
import type { Opening } from './delimiters.ts';
import { EndOfInputError, ILLEGAL_STATE } from './errors.ts';
import { FunctionLiteral } from './function-literal.ts';
import { parseName, rejectLookalikes } from './names.ts';
import { parseNumber } from './numbers.ts';
import type { ReaderOptions } from './options.ts';
import { Scanner } from './scanner.ts';
import { expandSyntaxQuote } from './syntax-quote.ts';
import { readCharacter, readRegex, readString } from './text.ts';

export { EndOfInputError } from './errors.ts';
export { plainResolver } from './options.ts';
export type { ReaderOptions, Resolver } from './options.ts';

export const DEEPEST_NESTING = 1000;

const SYMBOLIC_VALUES: ReadonlyMap<string, number> = new Map([
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['NaN', NaN],
]);

export class Reader {
  private readonly scanner: Scanner;
  private readonly options: ReaderOptions;
  private readonly isCode: boolean;
  private readonly isEdn: boolean;
  private readonly advisor = new DelimiterAdvisor();
  /** Forms from `#?@` that are still to be returned, the next one last. */
  private spliced: Form[] = [];
  private innermost: Opening | undefined;
  private functionLiteral: FunctionLiteral | undefined;
  private depth = 0;
  /** True in another platform's branch of a conditional, whose aliases need not exist. */
  private skipping = false;

  constructor(source: Source, options: ReaderOptions) {
    this.options = options;
    this.isCode = (options.mode ?? 'code') === 'code';
    this.isEdn = options.mode === 'edn';
    this.scanner = new Scanner(source, this.isEdn);
    this.scanner.skipByteOrderMark();
    if (options.start) this.scanner.offset = options.start;
  }

  /** How much of the text has been read. */
  get offset(): number {
    return this.scanner.offset;
  }

  /** The next form, or `undefined` at the end. Throws a `CompileError` for text that is not Clojure. */
  read(): Form | undefined {
    for (this.skipTrivia(); !this.scanner.atEnd(); this.skipTrivia()) {
      const form = this.readItem(this.scanner.ahead());
      if (form?.span) this.advisor.noteTopLevel(form.span);
      if (form) return form;
    }
    return undefined;
  }

  private skipTrivia(): void {
    const { scanner } = this;
    for (scanner.skipBlanks(); this.atComment(); scanner.skipBlanks()) scanner.skipLine();
  }

  private atComment(): boolean {
    const next = this.scanner.peek();
    return next === ';' || (next === '#' && this.scanner.peek(1) === '!' && !this.isEdn);
  }

  /** The form that has to follow a prefix such as a quote. */
  private readOperand(prefix: Span): Form {
    for (;;) {
      const pending = this.spliced.pop();
      if (pending) return pending;
      this.skipTrivia();
      if (this.scanner.atEnd()) {
        throw new EndOfInputError('EOF while reading', prefix, { hint: 'A form has to follow this.' });
      }
      const form = this.readItem(this.scanner.ahead());
      if (form) return form;
    }
  }

  /** Reads what starts here, which gives no form if it is discarded. */
  private readItem(start: Span): Form | undefined {
    if (++this.depth > DEEPEST_NESTING) {
      const hint = 'Name some of the inner parts with def or let.';
      throw new CompileError(`Forms are nested more than ${DEEPEST_NESTING} deep`, start, { hint });
    }
    const form = this.readByFirstCharacter(start);
    this.depth--;
    return form;
  }

  private readByFirstCharacter(start: Span): Form | undefined {
    const { scanner } = this;
    switch (scanner.peek()) {
      case '(':
        return { kind: 'list', items: this.readItems(start, ')'), span: scanner.since(start) };
      case '[':
        return { kind: 'vector', items: this.readItems(start, ']'), span: scanner.since(start) };
      case '{':
        return makeMap(this.readItems(start, '}'), scanner.since(start));
      case ')':
      case ']':
      case '}':
        throw this.advisor.unmatched(start, this.innermost);
      case '"':
        return readString(scanner, this.isCode);
      case '\\':
        return readCharacter(scanner);
      case '^':
        return this.readAnnotated(start);
      case '#':
        return this.readDispatch(scanner.ahead(2));
      default:
        return this.isEdn ? this.readAtom(start) : this.readPrefixedOrAtom(start);
    }
  }

  private readPrefixedOrAtom(start: Span): Form {
    const { scanner } = this;
    switch (scanner.peek()) {
      case "'":
        return this.readWrapped(start, null, 'quote');
      case '@':
        return this.readWrapped(start, 'clojure.core', 'deref');
      case '~':
        if (scanner.peek(1) === '@')
          return this.readWrapped(scanner.ahead(2), 'clojure.core', 'unquote-splicing');
        return this.readWrapped(start, 'clojure.core', 'unquote');
      case '`':
        scanner.offset++;
        return expandSyntaxQuote(this.readOperand(start), scanner.since(start), this.options.resolver);
      case '%':
        return (
          this.functionLiteral?.parameter(scanner.takeToken(), scanner.since(start)) ?? this.readAtom(start)
        );
      default:
        return this.readAtom(start);
    }
  }

  private readAtom(start: Span): Form {
    const { scanner } = this;
    const first = scanner.peek();
    const isNumber = isDigit(first) || ((first === '-' || first === '+') && isDigit(scanner.peek(1)));
    const token = isNumber ? scanner.takeNumber() : scanner.takeToken();
    const span = scanner.since(start);
    if (this.isCode) rejectLookalikes(token, span);
    if (isNumber) return parseNumber(token, span);
    if (!this.isEdn) return parseName(token, span, this.autoResolve);
    const foreign = /[@`~]/.exec(token);
    if (!foreign) return parseName(token, span, undefined);
    throw new CompileError(
      `Invalid ${foreign.index === 0 ? 'leading' : 'constituent'} character: ${foreign[0]}`,
      span,
    );
  }

  private readonly autoResolve = (alias: string | null): string | undefined => {
    const { resolver } = this.options;
    if (alias === null) return resolver.currentNamespace();
    return resolver.resolveAlias(alias) ?? (this.skipping ? alias : undefined);
  };

  /** Reads from an opening bracket, whose span is `open`, through its closing one. */
  private readItems(open: Span, closer: string, chooser?: BranchChooser): Form[] {
    const { scanner, innermost: outer, skipping } = this;
    const opening = { span: open, closer };
    const items: Form[] = [];
    this.innermost = opening;
    scanner.offset = open.end;
    for (;;) {
      let item = this.spliced.pop();
      if (!item) {
        this.skipTrivia();
        if (scanner.atEnd()) throw this.advisor.unclosed(opening, this.isCode);
        if (scanner.peek() === closer) break;
        const start = scanner.ahead();
        this.advisor.noteItem(opening, start);
        item = this.readItem(start);
      }
      if (!item) continue;
      items.push(item);
      if (chooser) {
        chooser.accept(item);
        this.skipping = skipping || chooser.skipsNext();
      }
    }
    scanner.offset++;
    this.innermost = outer;
    this.skipping = skipping;
    return items;
  }

  private readWrapped(prefix: Span, ns: string | null, name: string): Form {
    this.scanner.offset = prefix.end;
    const items: Form[] = [{ kind: 'symbol', ns, name, span: prefix }, this.readOperand(prefix)];
    return { kind: 'list', items, span: this.scanner.since(prefix) };
  }

  private readAnnotated(prefix: Span): Form {
    this.scanner.offset = prefix.end;
    const entries = metadataEntries(this.readOperand(prefix));
    return annotate(this.readOperand(prefix), entries);
  }

  /** `prefix` is the `#` and the character after it. */
  private readDispatch(prefix: Span): Form | undefined {
    const { scanner } = this;
    const selector = scanner.peek(1);
    if (this.isEdn && !/^[{_^#:<\p{L}]?$/u.test(selector)) {
      throw new CompileError(`No dispatch macro for: ${selector}`, prefix);
    }
    switch (selector) {
      case '':
        throw new EndOfInputError('EOF while reading character', prefix);
      case '{':
        return makeSet(this.readItems(prefix, '}'), scanner.since(prefix));
      case '(':
        return this.readFunctionLiteral(prefix);
      case '"':
        return readRegex(scanner, this.isCode);
      case "'":
        return this.readWrapped(prefix, null, 'var');
      case '^':
        return this.readAnnotated(prefix);
      case '_':
        scanner.offset = prefix.end;
        this.readOperand(prefix);
        return undefined;
      case '#':
        return this.readSymbolicValue(prefix);
      case ':':
        return this.readNamespacedMap(prefix);
      case '?':
        return this.readConditional(scanner.peek(2) === '@' ? scanner.ahead(3) : prefix);
      case '<':
        throw new CompileError('Unreadable form', prefix, {
          hint: 'An object printed like this cannot be read back.',
        });
      case '=':
        return this.readEvaluated(prefix);
      default:
        return this.readTagged(prefix);
    }
  }

  private readFunctionLiteral(prefix: Span): Form {
    if (this.functionLiteral) {
      throw new CompileError('Nested #()s are not allowed', prefix, {
        hint: 'It would be unclear which one % belongs to. Write one of them as (fn [x] ...).',
        labels: [{ span: this.functionLiteral.opening, message: 'the outer one starts here' }],
        exceptionClass: ILLEGAL_STATE,
      });
    }
    const literal = (this.functionLiteral = new FunctionLiteral(prefix, this.options.resolver));
    const body = this.readItems(prefix, ')');
    this.functionLiteral = undefined;
    return literal.finish(body, this.scanner.since(prefix));
  }

  private readSymbolicValue(prefix: Span): Form {
    this.scanner.offset = prefix.end;
    const name = this.readOperand(prefix);
    const span = this.scanner.since(prefix);
    const value = name.kind === 'symbol' && name.ns === null ? SYMBOLIC_VALUES.get(name.name) : undefined;
    if (value !== undefined) return { kind: 'double', value, span };
    const problem = name.kind === 'symbol' ? 'Unknown symbolic value' : 'Invalid token';
    throw new CompileError(`${problem}: ##${formToString(name)}`, span, {
      hint: 'There are ##Inf, ##-Inf and ##NaN.',
    });
  }

  private readNamespacedMap(prefix: Span): Form {
    const { scanner } = this;
    scanner.offset = prefix.end;
    const namespace = this.readMapNamespace(prefix);
    scanner.skipBlanks();
    if (scanner.atEnd()) throw new EndOfInputError('Namespaced map must specify a map', prefix);
    if (scanner.peek() !== '{')
      throw new CompileError('Namespaced map must specify a map', scanner.since(prefix));
    return makeMap(this.readItems(scanner.ahead(), '}'), scanner.since(prefix), namespace);
  }

  private readMapNamespace(prefix: Span): string {
    const { scanner } = this;
    const isAutomatic = scanner.peek() === ':' && !this.isEdn;
    if (isAutomatic) scanner.offset++;
    if (isAutomatic && (scanner.atBlank() || scanner.peek() === '{'))
      return this.options.resolver.currentNamespace();
    if (scanner.atBlank() && !this.isEdn)
      throw new CompileError('Namespaced map must specify a namespace', prefix);
    const name = scanner.peek() === '{' && !this.isEdn ? undefined : this.readOperand(prefix);
    const span = scanner.since(prefix);
    if (name?.kind !== 'symbol' || name.ns !== null) {
      throw new CompileError(
        `Namespaced map must specify a valid namespace: ${name ? formToString(name) : null}`,
        span,
      );
    }
    const namespace = isAutomatic ? this.autoResolve(name.name) : name.name;
    if (namespace === undefined)
      throw new CompileError(`Unknown auto-resolved namespace alias: ${name.name}`, span);
    return namespace;
  }

  private readConditional(prefix: Span): Form | undefined {
    const { scanner, options } = this;
    if (options.conditionals === 'forbid') {
      throw new CompileError('Conditional read not allowed', prefix, {
        hint: 'Pass the option {:read-cond :allow}.',
      });
    }
    const marker = scanner.text.slice(prefix.start + 1, prefix.end);
    scanner.offset = prefix.end;
    scanner.skipBlanks();
    if (scanner.atEnd()) throw new EndOfInputError('EOF while reading character', prefix);
    if (scanner.peek() !== '(') throw new CompileError('read-cond body must be a list', prefix);

    const chooser =
      options.conditionals === 'preserve' ? undefined : new BranchChooser(options.features ?? []);
    const items = this.readItems(scanner.ahead(), ')', chooser);
    const span = scanner.since(prefix);
    if (!chooser) {
      return {
        kind: 'tagged',
        tag: { kind: 'symbol', ns: null, name: marker },
        form: { kind: 'list', items },
        span,
      };
    }
    if (chooser.lacksForm()) throw new CompileError('read-cond requires an even number of forms.', span);
    if (marker === '?' || !chooser.chosen) return chooser.chosen;
    this.splice(chooser.chosen, span);
    return undefined;
  }

  private splice(branch: Form, span: Span): void {
    if (branch.kind !== 'list' && branch.kind !== 'vector') {
      throw new CompileError(
        'Spliced form list in read-cond-splicing must implement java.util.List',
        branch.span,
        {
          hint: '#?@ takes its forms in a vector or a list.',
        },
      );
    }
    if (!this.innermost)
      throw new CompileError('Reader conditional splicing not allowed at the top level.', span);
    this.spliced = [...branch.items].reverse();
  }

  /** `#=form` becomes a tagged form, so that whoever gets it decides whether to evaluate. */
  private readEvaluated(prefix: Span): Form {
    this.scanner.offset = prefix.end;
    const tag = { kind: 'symbol', ns: null, name: '=', span: prefix } as const;
    return { kind: 'tagged', tag, form: this.readOperand(prefix), span: this.scanner.since(prefix) };
  }

  private readTagged(prefix: Span): Form {
    this.scanner.offset++;
    const tag = this.readOperand(prefix);
    if (tag.kind !== 'symbol') {
      const hint =
        'A # starts a tag such as #inst, a set, a regex or a function. A comment starts with a semicolon.';
      throw new CompileError('Reader tag must be a symbol', this.scanner.since(prefix), { hint });
    }
    return {
      kind: 'tagged',
      tag,
      form: this.readOperand(this.scanner.since(prefix)),
      span: this.scanner.since(prefix),
    };
  }
}

/** Every form of a source. Only for text whose reading does not depend on evaluating its earlier forms. */
export function readAll(source: Source, options: ReaderOptions): Form[] {
  const reader = new Reader(source, options);
  const forms: Form[] = [];
  for (let form = reader.read(); form; form = reader.read()) forms.push(form);
  return forms;
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}
