/** The compiler's view of Clojure data. Forms are plain objects and are never changed once made. */

export interface Source {
  /** The name shown in messages: a path, or a label such as `<expression>`. */
  readonly name: string;
  readonly text: string;
  /** Set for a library's file, which the user cannot mend. */
  readonly inJar?: boolean;
}

/** A stretch of a source. Offsets count UTF-16 units; `line` and `column` are of `start`, from 1. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

interface Located {
  readonly span?: Span;
}

interface Annotated extends Located {
  /** Metadata that was written or attached. The position is in `span`, not here. */
  readonly meta?: MapForm;
}

export interface NilForm extends Located {
  readonly kind: 'nil';
}

export interface BooleanForm extends Located {
  readonly kind: 'boolean';
  readonly value: boolean;
}

export interface LongForm extends Located {
  readonly kind: 'long';
  readonly value: bigint;
}

export interface DoubleForm extends Located {
  readonly kind: 'double';
  readonly value: number;
}

/** A number beyond the primitives, as decimal text without a suffix: `12`, `-1/2`, `1.50`. */
export interface BigNumberForm extends Located {
  readonly kind: 'bigint' | 'ratio' | 'bigdec';
  readonly text: string;
}

export interface StringForm extends Located {
  readonly kind: 'string';
  readonly value: string;
}

export interface CharForm extends Located {
  readonly kind: 'char';
  readonly code: number;
}

export interface RegexForm extends Located {
  readonly kind: 'regex';
  readonly pattern: string;
}

export interface KeywordForm extends Located {
  readonly kind: 'keyword';
  readonly ns: string | null;
  readonly name: string;
}

export interface SymbolForm extends Annotated {
  readonly kind: 'symbol';
  readonly ns: string | null;
  readonly name: string;
}

/** A list, or any other seq that a macro returned. */
export interface ListForm extends Annotated {
  readonly kind: 'list';
  readonly items: readonly Form[];
}

export interface VectorForm extends Annotated {
  readonly kind: 'vector';
  readonly items: readonly Form[];
}

export interface SetForm extends Annotated {
  readonly kind: 'set';
  readonly items: readonly Form[];
}

export type MapEntry = readonly [key: Form, value: Form];

export interface MapForm extends Annotated {
  readonly kind: 'map';
  readonly entries: readonly MapEntry[];
}

/** `#tag form`, not yet given to its reader function. A record literal's tag is its class name. */
export interface TaggedForm extends Located {
  readonly kind: 'tagged';
  readonly tag: SymbolForm;
  readonly form: Form;
}

/** A run-time value with no syntax, which a macro put in its expansion. It evaluates to itself. */
export interface ObjectForm extends Located {
  readonly kind: 'object';
  readonly value: unknown;
  readonly className: string;
  /** Code that makes an equal value, for a built module, where `value` itself cannot go. */
  readonly rebuild?: Form;
}

export type Form =
  | NilForm
  | BooleanForm
  | LongForm
  | DoubleForm
  | BigNumberForm
  | StringForm
  | CharForm
  | RegexForm
  | KeywordForm
  | SymbolForm
  | ListForm
  | VectorForm
  | SetForm
  | MapForm
  | TaggedForm
  | ObjectForm;
