/**
 * Static types. They are strings, so that they compare with `===` and serialise as they are.
 * `!C` is an instance of the class C, `?C` is one or nil, and `~C` is a hint that nothing has checked.
 */
export type PrimitiveType = 'long' | 'int' | 'double' | 'float' | 'boolean' | 'char' | 'extern';
export type ClassType = `${'!' | '?' | '~'}${string}`;
export type Type = 'any' | 'nil' | 'never' | PrimitiveType | ClassType;

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';
export const LONG = 'java.lang.Long';
export const BOOLEAN = 'java.lang.Boolean';
export const THROWABLE = 'java.lang.Throwable';
export const FUNCTION = 'clojure.lang.AFunction';
export const KEYWORD = 'clojure.lang.Keyword';
export const SYMBOL = 'clojure.lang.Symbol';
export const VAR = 'clojure.lang.Var';
export const OBJECTS = 'objects';

/** The class of each primitive once it is boxed. */
export const BOX_CLASSES: Readonly<Record<PrimitiveType, string>> = {
  long: LONG,
  int: 'java.lang.Integer',
  double: 'java.lang.Double',
  float: 'java.lang.Float',
  boolean: BOOLEAN,
  char: 'java.lang.Character',
  extern: 'clove.lang.JsObject',
};

export function isPrimitive(type: string): type is PrimitiveType {
  return Object.hasOwn(BOX_CLASSES, type);
}

export function isClassType(type: Type): type is ClassType {
  return type[0] === '!' || type[0] === '?' || type[0] === '~';
}

export function isHint(type: Type): boolean {
  return type[0] === '~';
}

export function instanceOf(className: string): ClassType {
  return `!${className}`;
}

/** The class that a type names or boxes to. */
export function classOf(type: Type): string | undefined {
  if (isPrimitive(type)) return BOX_CLASSES[type];
  return isClassType(type) ? type.slice(1) : undefined;
}

export function isNeverNil(type: Type): boolean {
  return type[0] === '!' || (isPrimitive(type) && type !== 'extern');
}

/** `int` and `float` differ from `long` and `double` only in how they box. */
export function widen(type: Type): Type {
  if (type === 'int') return 'long';
  return type === 'float' ? 'double' : type;
}

/** The most exact type that holds the values of both. */
export function join(a: Type, b: Type): Type {
  if (a === b || b === 'never') return a;
  if (a === 'never') return b;
  if (a === 'nil' && isClassType(b)) return isHint(b) ? b : `?${b.slice(1)}`;
  if (b === 'nil' && isClassType(a)) return join(b, a);
  if (isClassType(a) && isClassType(b) && a.slice(1) === b.slice(1)) {
    return `${isHint(a) || isHint(b) ? '~' : '?'}${a.slice(1)}`;
  }
  return 'any';
}
