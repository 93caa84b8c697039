import { STRING_BUILTINS } from '../emit/host-calls.ts';
import { STRING_CONSTANTS } from '../emit/literals.ts';
import type { LinkedProgram } from './closed.ts';
import { traceGlue } from './trace-glue.ts';

/** Modules that start with a capital are JavaScript's own globals. */
function fileOf(module: string): string | undefined {
  if (module === STRING_BUILTINS) return 'string-builtins';
  return /^[A-Z]/.test(module) ? undefined : module;
}

/** The source of a built program's .mjs, before it is bundled with the files of src/host that it imports. */
export function glueEntry({ imports, positions }: LinkedProgram, wasmFileName: string): string {
  const names = new Map<string, Set<string>>();
  for (const { module, name } of imports) {
    if (module !== STRING_CONSTANTS) names.set(module, (names.get(module) ?? new Set<string>()).add(name));
  }
  const lines = [`import { start } from './start.ts';`, ...(names.has('traces') ? traceGlue(positions) : [])];
  const members = [...names].map(([module, used], index) => {
    const file = fileOf(module);
    if (!file) return module;
    lines.push(`import * as host${index} from './${file}.ts';`);
    return `${JSON.stringify(module)}: { ${[...used].map((name) => `${name}: host${index}.${name}`).join(', ')} }`;
  });
  const url = `new URL(${JSON.stringify(`./${encodeURIComponent(wasmFileName)}`)}, import.meta.url)`;
  const runner = names.has('tasks') ? ', runMain' : '';
  if (runner) lines.push(`import { runMain } from './tasks.ts';`);
  return [...lines, `await start(${url}, { ${members.join(', ')} }${runner});`].join('\n');
}
