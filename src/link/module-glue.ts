/** The part of a built program's .mjs that imports what it requires and exports what it offers. */
import type { Export, ForeignModule, RequiredModule } from '../ir/modules.ts';

export interface ModuleInterface {
  readonly required: readonly RequiredModule[];
  readonly exports: readonly Export[];
}

/** Where the output will be, as far as its code must know. */
export interface Placement {
  /** The output's name, without an extension. */
  readonly name: string;
  /** The specifier by which the output imports a user's JavaScript file. */
  readonly specifierOf: (file: string) => string;
  /** An expression for the URL of another file of the output. */
  readonly urlOf: (fileName: string) => string;
}

export interface ModuleGlue {
  /** Statements for before the program starts, and for after its top-level forms. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The constant that holds a module's exports. */
  readonly variableOf: (module: ForeignModule) => string;
  /** The required Wasm modules, by their names in the output. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}

/** Marks an import that the bundler must leave as it is. */
export const EXTERNAL = 'external:';

export function moduleGlue({ required, exports }: ModuleInterface, placement: Placement): ModuleGlue {
  const before = [`import * as jsModules from './js-modules.ts';`];
  const files: Record<string, Uint8Array> = {};
  const variables = new Map<string, string>();

  const declare = (module: ForeignModule): string => {
    const identity = module.file ?? module.specifier;
    if (variables.has(identity)) return variables.get(identity)!;
    const variable = `module${variables.size}`;
    variables.set(identity, variable);
    if (module.kind === 'es') {
      const specifier = module.file === undefined ? module.specifier : placement.specifierOf(module.file);
      before.push(`import * as ${variable} from ${JSON.stringify(EXTERNAL + specifier)};`);
      return variable;
    }
    const imports = [...module.imports].map(([name, from]) => `[${JSON.stringify(name)}]: ${declare(from)}`);
    let fileName = `${placement.name}.${/([^/]*)\.\w+$/.exec(module.specifier)![1]}.wasm`;
    if (fileName in files) fileName = fileName.replace(/wasm$/, `${variable}.wasm`);
    files[fileName] = module.bytes;
    const importObject = `{ __proto__: globalThis, ${imports.join(', ')} }`;
    before.push(
      `const ${variable} = await jsModules.instantiate(${placement.urlOf(fileName)}, ${importObject});`,
    );
    return variable;
  };
  for (const { name, module } of new Map(required.map((entry) => [entry.name, entry])).values()) {
    const variable = declare(module);
    before.push(`jsModules.modules[${JSON.stringify(name)}] = ${variable};`);
  }

  const after = exports.flatMap(({ name }, index) => [
    `const export${index} = jsModules.exported.get(${JSON.stringify(name)});`,
    `export { export${index} as ${JSON.stringify(name)} };`,
  ]);
  return { before, after, variableOf: declare, files };
}
