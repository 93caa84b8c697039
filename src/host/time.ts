/** The ISO calendar and the time zones of java.time. Unlike java.util.Date's, this calendar is Gregorian throughout. */

const DAY = 86_400_000;
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;

/** Days since 1970. Months count from 1. */
export function epochDay(year: number, month: number, day: number): number {
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS);
  return Date.UTC(year - cycles * CYCLE_YEARS, month - 1, day) / DAY + cycles * CYCLE_DAYS;
}

/** The year (0), month (1) or day of the month (2). */
export function dateField(days: number, field: number): number {
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * DAY);
  return [date.getUTCFullYear() + cycles * CYCLE_YEARS, date.getUTCMonth() + 1, date.getUTCDate()][field];
}

export function systemZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

let zoneFormats: Map<string, Intl.DateTimeFormat> | undefined;

/** Null if there is no such zone. */
function describeZone(zone: string, second: number, style: 'short' | 'longOffset'): string | null {
  const key = `${style} ${zone}`;
  try {
    zoneFormats ??= new Map();
    const format =
      zoneFormats.get(key) ?? new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: style });
    zoneFormats.set(key, format);
    const parts = format.formatToParts(new Date(second * 1000).getTime() || 0);
    return parts.find((part) => part.type === 'timeZoneName')!.value;
  } catch {
    return null;
  }
}

export function zoneName(zone: string, second: number): string | null {
  return describeZone(zone, second, 'short');
}

/** The seconds by which a zone is ahead of UTC at an instant. */
export function zoneOffset(zone: string, second: number): number {
  const text = describeZone(zone, second, 'longOffset') ?? '';
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  return (text.includes('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}
