/** The macros of clojure.core that are needed before any Clojure can run. */
import { bindingMacros } from './bindings.ts';
import { controlMacros } from './control.ts';
import { functionMacros } from './functions.ts';
import { namespaceMacros } from './namespaces.ts';
import type { Macro } from './support.ts';
import { threadingMacros } from './threading.ts';

export type { Macro, MacroContext } from './support.ts';

export const builtinMacros: ReadonlyMap<string, Macro> = new Map(
  Object.entries({
    ...bindingMacros,
    ...controlMacros,
    ...functionMacros,
    ...namespaceMacros,
    ...threadingMacros,
  }),
);
