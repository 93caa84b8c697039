/** Makes mismatches smaller. Each round tries many edits of all of them, in one program. */
import { compare, type Mismatch } from './compare.ts';
import type { Oracle } from './oracle.ts';

const EDITS_PER_ROUND = 40;
const TOKEN = /#?"(?:\\.|[^"\\])*"|#?[([{]|[)\]}]|\\.\w*|[^\s()[\]{}"]+/g;

interface Term {
  readonly start: number;
  readonly end: number;
  readonly children: readonly Term[];
}

/** Every term of the text, nested ones too. */
function termsOf(text: string): Term[] {
  const all: Term[] = [];
  const open = [{ start: 0, children: [] as Term[] }];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^#?[([{]$/.test(token)) {
      open.push({ start: index, children: [] });
      continue;
    }
    const begun = /^[)\]}]$/.test(token) ? open.pop()! : { start: index, children: [] };
    const term = { ...begun, end: index + token.length };
    open.at(-1)!.children.push(term);
    all.push(term);
  }
  return all;
}

/** The texts that one deletion or replacement gives, shortest first. A loop must still count its turns. */
export function smallerTexts(text: string): string[] {
  const edits = termsOf(text).flatMap(({ start, end, children }) => {
    const parts = children
      .slice(text[start] === '(' ? 1 : 0)
      .map((child) => text.slice(child.start, child.end));
    const replacements = children.length > 0 ? ['', '1', ...parts] : text[start] === '^' ? [''] : [];
    return replacements.map((replacement) => text.slice(0, start) + replacement + text.slice(end));
  });
  const tidied = edits.map((edit) => edit.replace(/^\n+|\n+$|\n(?=\n)| +(?=[ )\]])/g, ''));
  const isUsable = (edit: string): boolean =>
    edit !== '' && edit.length < text.length && !/\(recur(?! \(step )/.test(edit) && isSelfContained(edit);
  return [...new Set(tidied)].filter(isUsable).sort((a, b) => a.length - b.length);
}

/** Whether every line but the last is a definition, and every name that is used is defined. */
function isSelfContained(text: string): boolean {
  const lines = text.split('\n');
  const defined = lines.slice(0, -1).map((line) => /^\(defn? (?:\^:const )?(\w+\$) [^\s)]/.exec(line)?.[1]);
  const used = text.match(/\w+\$/g) ?? [];
  return (
    !defined.includes(undefined) &&
    !/^\(def/.test(lines.at(-1)!) &&
    used.every((name) => defined.includes(name))
  );
}

/** The mismatches must all be of one mode. */
export async function shrink(oracle: Oracle, mismatches: readonly Mismatch[]): Promise<Mismatch[]> {
  const states = mismatches.map((best) => ({ best, untried: smallerTexts(best.text) }));
  while (states.some(({ untried }) => untried.length > 0)) {
    const tried = states.map(({ untried }) => untried.splice(0, EDITS_PER_ROUND));
    const cases = tried.flat().map((text) => ({ text }));
    const found = (await compare(oracle, cases, mismatches[0].mode)).mismatches;
    states.forEach((state, at) => {
      const isFatal = state.best.actual.startsWith('!!');
      const smaller = found.find(
        ({ text, actual }) => tried[at].includes(text) && actual.startsWith('!!') === isFatal,
      );
      if (smaller) states[at] = { best: smaller, untried: smallerTexts(smaller.text) };
    });
  }
  return states.map(({ best }) => best);
}
