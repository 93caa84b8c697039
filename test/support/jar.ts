import { strToU8, zipSync } from 'fflate';

export function jar(files: Record<string, string> = {}) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
