/** Parses and checks the templates of java.util.Formatter. */

export interface Specifier {
  /** The fixed text before it. */
  before: string;
  text: string;
  /** The argument's index, or -1 for a `<` that follows nothing. */
  argument: number;
  flags: string;
  width: number;
  precision: number | undefined;
  /** In lower case. It is empty for the specifier that only holds the template's last text. */
  conversion: string;
  upperCase: boolean;
  /** The letter after `%t`. */
  timePart: string;
}

/** The order is that of `throw-format-failure`. */
const Fault = {
  unknownConversion: 0,
  missingWidth: 1,
  flagMismatch: 2,
  illegalPrecision: 3,
  duplicateFlags: 4,
  illegalFlags: 5,
  illegalWidth: 6,
  illegalIndex: 7,
} as const;

export type Failure = { fault: number; message: string };

function fail(fault: number, message: string | number): never {
  throw { fault, message: String(message) } satisfies Failure;
}

const FLAG_ORDER = '-#+ 0,(<';

const REFUSED_FLAGS: Record<string, string> = {
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
  a: ',(',
};

function check({ text, flags, width, precision, conversion, timePart }: Specifier): void {
  const among = (set: string): string =>
    [...FLAG_ORDER].filter((f) => set.includes(f) && flags.includes(f)).join('');
  const numeric = conversion in REFUSED_FLAGS;
  const duplicate = /(.).*\1/.exec(flags);
  if (duplicate) fail(Fault.duplicateFlags, `Flags = '${duplicate[1]}'`);
  if (
    timePart
      ? !/[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]/.test(timePart)
      : !/%$|[bhscxega]$/i.test(text) && !/[dofn]$/.test(text)
  ) {
    fail(Fault.unknownConversion, `Conversion = '${timePart ? 't' + timePart : text.at(-1)}'`);
  }
  if (precision !== undefined && /[cdoxtn%]/.test(conversion)) fail(Fault.illegalPrecision, precision);
  if (conversion === 'n' && width) fail(Fault.illegalWidth, width);
  const illegal =
    conversion === 'n'
      ? flags
      : conversion === '%'
        ? among('#+ 0,(<')
        : numeric && (among('+ ')[1] || among('-0')[1]);
  if (!width && conversion !== 'n' && among(numeric ? '-0' : '-')) fail(Fault.missingWidth, text);
  if (illegal) fail(Fault.illegalFlags, `Flags = '${among(FLAG_ORDER)}'`);
  const refused = among(REFUSED_FLAGS[conversion] ?? '#+ 0,(');
  if (refused) fail(Fault.flagMismatch, `Conversion = ${timePart || conversion}, Flags = ${refused[0]}`);
}

export function justify({ flags, width }: Specifier, text: string): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([tT])?([a-zA-Z%])|%(.?)|$/gs;

/** Throws a Failure if the template is malformed. */
export function parseTemplate(template: string): Specifier[] {
  const specifiers: Specifier[] = [];
  let before = '';
  let position = 0;
  let ordinary = 0;
  let argument = -1;
  for (const match of template.matchAll(SPECIFIER)) {
    const [text, index, flags = '', width = '', precision, time, letter = '', stray] = match;
    if (stray !== undefined) fail(Fault.unknownConversion, `Conversion = '${stray || '%'}'`);
    if (+index === 0) fail(Fault.illegalIndex, 'Illegal format argument index = 0');
    before += template.slice(position, match.index);
    position = match.index + text.length;
    const specifier: Specifier = {
      before,
      text,
      argument,
      flags,
      width: +width,
      precision: precision ? +precision : undefined,
      conversion: (time ?? letter).toLowerCase(),
      upperCase: (time ?? letter) < 'a',
      timePart: time ? letter : '',
    };
    if (text) check(specifier);
    if (specifier.conversion === 'n' || specifier.conversion === '%') {
      before += justify(specifier, letter === 'n' ? '\n' : '%');
    } else {
      if (!flags.includes('<')) argument = specifier.argument = index ? +index - 1 : ordinary++;
      specifiers.push(specifier);
      before = '';
    }
  }
  return specifiers;
}
