// The JVM's wording of run-time errors. It lives here because joining text takes fewer bytes in JS than in Wasm.

function moduleOf(className: string): string {
  return /^(java\.|\[)/.test(className)
    ? "module java.base of loader 'bootstrap'"
    : "unnamed module of loader 'app'";
}

export function castMessage(from: string, to: string): string {
  const places =
    moduleOf(from) === moduleOf(to)
      ? `${from} and ${to} are in ${moduleOf(to)}`
      : `${from} is in ${moduleOf(from)}; ${to} is in ${moduleOf(to)}`;
  return `class ${from} cannot be cast to class ${to} (${places})`;
}

/** `my.ns/valid-name?` becomes `my.ns$valid_name_QMARK_`. */
export function functionClassName(name: string): string {
  const words = 'QMARK BANG STAR PLUS GT LT EQ SINGLEQUOTE AMPERSAND PERCENT SHARP COLON BAR SLASH'.split(
    ' ',
  );
  return name
    .replace(/\/(?=.)/g, '$')
    .replaceAll('-', '_')
    .replace(/\W/g, (character) => {
      const word = words["?!*+><='&%#:|/".indexOf(character)];
      return word ? `_${word}_` : character;
    });
}

export function arityMessage(count: number, name: string): string {
  return `Wrong number of args (${count}) passed to: ${name.replaceAll('_', '-')}`;
}

export function noMethodMessage(className: string, method: string, count: number): string {
  return count === 0
    ? `No matching field found: ${method} for class ${className}`
    : `No matching method ${method} found taking ${count} args for class ${className}`;
}

export function abstractMethodMessage(className: string, method: string): string {
  const lack = 'does not define or inherit an implementation of the resolved method';
  return `Receiver class ${className} ${lack} '${method}'`;
}

/** V8 and JavaScriptCore throw a RangeError, and SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(describe(error));
}

/** The text of any JS value, even one whose `toString` is missing or throws. */
export function describe(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object]';
  }
}
