import { STRING_BUILTINS } from '../emit/host-calls.ts';
import { STRING_CONSTANTS } from '../emit/literals.ts';
import { MODULE_PREFIX } from '../host/js-modules.ts';
import type { LinkedProgram } from './closed.ts';
import type { ModuleGlue } from './module-glue.ts';
import { traceGlue } from './trace-glue.ts';

/** For a program that JavaScript may call back after its last form. An imported one leaves the process alone. */
export const REPORT_LATE_FAILURES = [
  `import { reportLateFailures } from './late-failures.ts';`,
  `if (import.meta.main) reportLateFailures();`,
];

/** Modules that start with a capital are JavaScript's own globals. */
function fileOf(module: string): string | undefined {
  if (module === STRING_BUILTINS) return 'string-builtins';
  return /^[A-Z]/.test(module) ? undefined : module;
}

/**
 * The source of a built program's .mjs, before it is bundled with the files of src/host that it imports.
 * `url` is an expression for where its .wasm is.
 */
export function glueEntry({ imports, positions }: LinkedProgram, url: string, modules: ModuleGlue): string {
  const names = new Map<string, Set<string>>();
  for (const { module, name } of imports) {
    if (module !== STRING_CONSTANTS) names.set(module, (names.get(module) ?? new Set<string>()).add(name));
  }
  const lines = [`import { start } from './start.ts';`, ...(names.has('traces') ? traceGlue(positions) : [])];
  const members = [...names].map(([module, used], index) => {
    if (module.startsWith(MODULE_PREFIX))
      return `${JSON.stringify(module)}: jsModules.modules[${JSON.stringify(module)}]`;
    const file = fileOf(module);
    if (!file) return module;
    lines.push(`import * as host${index} from './${file}.ts';`);
    return `${JSON.stringify(module)}: { ${[...used].map((name) => `${name}: host${index}.${name}`).join(', ')} }`;
  });
  if (names.get('js-values')?.has('kindOf')) lines.push(...REPORT_LATE_FAILURES);
  const runner = names.has('tasks') ? ', runMain' : '';
  if (runner) lines.push(`import { runMain } from './tasks.ts';`);
  const start = `await start(${url}, { ${members.join(', ')} }${runner});`;
  return [...lines, ...modules.before, start, ...modules.after].join('\n');
}
