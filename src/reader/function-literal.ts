import { CompileError } from '../diagnostics/diagnostic.ts';
import { symbol } from '../forms/build.ts';
import type { Form, ListForm, Span, SymbolForm } from '../forms/form.ts';
import { ILLEGAL_STATE } from './errors.ts';
import type { Resolver } from './options.ts';

const MOST_PARAMETERS = 20;

/** The parameters of a `#(...)` that is being read. */
export class FunctionLiteral {
  readonly opening: Span;
  private readonly resolver: Resolver;
  private readonly positional: (string | undefined)[] = [];
  private rest: string | undefined;

  constructor(opening: Span, resolver: Resolver) {
    this.opening = opening;
    this.resolver = resolver;
  }

  /** The symbol for `%`, `%2` or `%&`. */
  parameter(token: string, span: Span): SymbolForm {
    if (token === '%&')
      return { kind: 'symbol', ns: null, name: (this.rest ??= this.generate('rest')), span };
    if (!/^%([1-9]\d*)?$/.test(token)) {
      throw new CompileError('arg literal must be %, %& or %integer', span, {
        exceptionClass: ILLEGAL_STATE,
      });
    }
    const position = Number(token.slice(1) || 1);
    if (position > MOST_PARAMETERS)
      throw new CompileError(`Can't specify more than ${MOST_PARAMETERS} params`, span);
    return {
      kind: 'symbol',
      ns: null,
      name: (this.positional[position - 1] ??= this.generate(`p${position}`)),
      span,
    };
  }

  finish(body: readonly Form[], span: Span): ListForm {
    const names = Array.from(this.positional, (name, index) => name ?? this.generate(`p${index + 1}`));
    if (this.rest !== undefined) names.push('&', this.rest);
    const parameters: Form = { kind: 'vector', items: names.map((name) => symbol(name)), span };
    return { kind: 'list', items: [symbol('fn*'), parameters, { kind: 'list', items: body, span }], span };
  }

  private generate(prefix: string): string {
    return `${prefix}__${this.resolver.nextId()}#`;
  }
}
