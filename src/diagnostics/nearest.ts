/** Finds the name that a misspelt one was meant to be. */

const LONGEST_NAME = 80;

/** The number of insertions, deletions, replacements and swaps that turn one text into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Case, and the way that words are joined, count for nothing. */
function plain(name: string): string {
  return name.toLowerCase().replace(/(?<=\w)[-_](?=\w)/g, '');
}

/** Of candidates that are equally near, the first wins. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = plain(name);
  let best: string | undefined;
  let bound = Math.min(2, Math.floor(wanted.length / 3));
  for (const candidate of candidates) {
    const other = plain(candidate);
    if (candidate === name || Math.abs(other.length - wanted.length) > bound) continue;
    const distance = editDistance(wanted, other);
    if (distance > bound) continue;
    best = candidate;
    bound = distance - 1;
  }
  return best;
}
