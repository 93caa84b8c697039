/** Java's calendar: Julian before 15 October 1582, Gregorian from then on. */

const DAY = 86_400_000;
const MINUTE = 60_000;
const GREGORIAN_START = -12_219_292_800_000;
/** From 1901 to 2099 the two calendars differ by just this, so JavaScript's can stand in for the Julian one. */
const JULIAN_LAG = 13 * DAY;
const JULIAN_CYCLE = { years: 4, length: 1461 * DAY };
const GREGORIAN_CYCLE = { years: 400, length: 146_097 * DAY };

const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/** Year, month from 0, day, hour, minute, second, millisecond, and weekday from Sunday as 0. */
function utcFields(time: number): number[] {
  const julian = time < GREGORIAN_START;
  const cycle = julian ? JULIAN_CYCLE : GREGORIAN_CYCLE;
  const shifted = julian ? time - JULIAN_LAG : time;
  const cycles = Math.floor(shifted / cycle.length);
  const date = new Date(shifted - cycles * cycle.length);
  const [year, month, ...rest] = date.toISOString().match(/\d+/g)!.map(Number);
  const weekday = ((Math.floor(time / DAY) % 7) + 11) % 7;
  return [year + cycles * cycle.years, month - 1, ...rest, weekday];
}

/** The start of a day in UTC. A month or day out of range carries over. */
export function startOfDay(year: number, month: number, day: number): number {
  const monthsSince1970 = (year - 1970) * 12 + month;
  const inCalendar = (cycle: typeof JULIAN_CYCLE): number => {
    const cycles = Math.floor(monthsSince1970 / 12 / cycle.years);
    return (
      Date.UTC(1970, monthsSince1970 - cycles * cycle.years * 12) + cycles * cycle.length + (day - 1) * DAY
    );
  };
  const gregorian = inCalendar(GREGORIAN_CYCLE);
  return gregorian < GREGORIAN_START ? inCalendar(JULIAN_CYCLE) + JULIAN_LAG : gregorian;
}

/** The minutes by which local time is behind UTC. */
export function zoneLag(time: number): number {
  return new Date(time).getTimezoneOffset() || 0;
}

function localFields(time: number): number[] {
  return utcFields(time - zoneLag(time) * MINUTE);
}

export function localField(time: number, index: number): number {
  return localFields(time)[index];
}

function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

function yearOfEra(year: number): number {
  return year > 0 ? year : 1 - year;
}

export function instText(time: number): string {
  const [year, month, day, hour, minute, second, milli] = utcFields(time);
  const date = `${pad(yearOfEra(year), 4)}-${pad(month + 1)}-${pad(day)}`;
  return `${date}T${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(milli, 3)}-00:00`;
}

function zoneName(time: number): string {
  const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(
    new Date(time).getTime() || 0,
  );
  return parts.find((part) => part.type === 'timeZoneName')!.value;
}

/** The conversions that are made of others. */
const COMPOSITES: Record<string, string> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d H:M:S Z Y',
  h: 'b',
};

/** Replaces each letter of a layout as `format` does after `%t`, in local time. */
export function layOut(time: number, layout: string): string {
  const [year, month, day, hour, minute, second, milli, weekday] = localFields(time);
  const monthName = MONTHS.split(' ')[month];
  const weekdayName = WEEKDAYS.split(' ')[weekday];
  const lag = zoneLag(time);
  const parts: Record<string, string | number> = {
    H: pad(hour),
    I: pad(hour % 12 || 12),
    k: hour,
    l: hour % 12 || 12,
    M: pad(minute),
    S: pad(second),
    L: pad(milli, 3),
    N: pad(milli * 1e6, 9),
    p: hour < 12 ? 'am' : 'pm',
    P: hour < 12 ? 'AM' : 'PM',
    z: (lag > 0 ? '-' : '+') + pad(Math.floor(Math.abs(lag) / 60)) + pad(Math.abs(lag) % 60),
    s: Math.trunc(time / 1000),
    Q: time,
    B: monthName,
    b: monthName.slice(0, 3),
    A: weekdayName,
    a: weekdayName.slice(0, 3),
    C: pad(Math.floor(yearOfEra(year) / 100)),
    Y: pad(yearOfEra(year), 4),
    y: pad(yearOfEra(year) % 100),
    j: pad((startOfDay(year, month, day) - startOfDay(year, 0, 0)) / DAY, 3),
    m: pad(month + 1),
    d: pad(day),
    e: day,
  };
  return layout
    .replace(/\w/g, (letter) => COMPOSITES[letter] ?? letter)
    .replace(/\w/g, (letter) => (letter === 'Z' ? zoneName(time) : String(parts[letter])));
}

const DATE = /(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?)?)?)?/;
const OFFSET = /(?:Z|([-+])(\d\d):(\d\d))?/;

/** The ten fields that clojure.instant/parse-timestamp passes on, or none if the text is not a timestamp. */
export function parseTimestamp(text: string): string[] {
  const match = text.match(`^${DATE.source}${OFFSET.source}$`);
  if (!match) return [];
  const [, year, month = 1, day = 1, hour, minute, second, fraction = '', sign, ...offset] = match;
  const nanos = fraction.padEnd(9, '0').slice(0, 9);
  return [year, month, day, hour, minute, second, nanos, sign && sign + 1, ...offset].map((field) =>
    String(field ?? 0),
  );
}
