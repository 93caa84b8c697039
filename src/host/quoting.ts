const SPECIAL_CHARACTERS = '\n\t\r\f\b"\\';
const ESCAPE_LETTERS = 'ntrfb"\\';

export function quoteString(text: string): string {
  const escape = (character: string): string => '\\' + ESCAPE_LETTERS[SPECIAL_CHARACTERS.indexOf(character)];
  return `"${text.replace(/[\n\t\r\f\b"\\]/g, escape)}"`;
}

export function quoteCharacter(character: string): string {
  const names = ['newline', 'tab', 'return', 'formfeed', 'backspace', 'space'];
  return '\\' + (names['\n\t\r\f\b '.indexOf(character)] ?? character);
}

/** A regex literal for `source`. Only its bare quotes need escaping, which between \Q and \E means leaving. */
export function quotePattern(source: string): string {
  let isVerbatim = false;
  const body = source.replace(/\\.|"/gs, (token) => {
    if (token === '"') return isVerbatim ? '\\E\\"\\Q' : '\\"';
    isVerbatim = isVerbatim ? token !== '\\E' : token === '\\Q';
    return token;
  });
  return `#"${body}"`;
}
