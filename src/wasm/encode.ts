import { ByteWriter } from './bytes.ts';
import { clearLocals } from './clearing/index.ts';
import { CodeEncoder, type Numbering, type Position } from './encode-code.ts';
import {
  type Body,
  type Entity,
  type Func,
  functionType,
  type Global,
  type Import,
  type Instruction,
} from './tree.ts';
import { TypeSection } from './type-section.ts';

export interface Module {
  /** What stack traces call it. */
  readonly name?: string;
  readonly imports: readonly (readonly [Entity, Import])[];
  readonly functions: readonly (readonly [Func, Body])[];
  /** Each comes after those that its value mentions. */
  readonly globals: readonly (readonly [Global, Instruction])[];
  readonly exports: ReadonlyMap<string, Entity>;
  /** Exported under its name. */
  readonly table?: { readonly name: string; readonly functions: readonly Func[] };
}

export interface Encoded {
  readonly wasm: Uint8Array<ArrayBuffer>;
  /** In the order of their offsets in `wasm`. */
  readonly positions: readonly Position[];
}

/** How much the name section holds. Stack traces need the functions; people who read the text need it all. */
export type Naming = 'functions' | 'everything';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
} as const;
const NAMES = { module: 0, function: 1, local: 2, type: 4, global: 7, field: 10 } as const;
const FUNCREF_CODE = 0x70;
/** An element segment that only lists what `ref.func` names, and one that fills the table from 0. */
const DECLARING = [0x03, 0x00];
const FILLING = [0x00, 0x41, 0x00, 0x0b];
const KIND_CODES = { function: 0, table: 1, global: 3, tag: 4 } as const;

function written(write: (out: ByteWriter) => void): ByteWriter {
  const out = new ByteWriter();
  write(out);
  return out;
}

function addSection(out: ByteWriter, id: number, content: ByteWriter): void {
  out.byte(id);
  out.sized(content.view());
}

function entitiesOf(module: Module): Entity[] {
  return [...module.imports, ...module.functions, ...module.globals].map(([entity]) => entity);
}

function numberEntities(module: Module): Numbering {
  const counts = { function: 0, global: 0, tag: 0 };
  const indices = new Map(entitiesOf(module).map((entity) => [entity.name, counts[entity.kind]++]));
  return { types: new TypeSection(), indices, referenced: new Set() };
}

function writeDescription(out: ByteWriter, entity: Entity, { types }: Numbering): void {
  if (entity.kind === 'global') {
    types.writeValue(out, entity.type);
    return out.byte(Number(entity.mutable));
  }
  if (entity.kind === 'tag') out.byte(0);
  out.unsigned(types.indexOf(functionType(entity.signature)));
}

function writeExports(out: ByteWriter, { exports, table }: Module, { indices }: Numbering): void {
  const all = [...exports].map(([name, entity]) => ({
    name,
    kind: KIND_CODES[entity.kind],
    index: indices.get(entity.name)!,
  }));
  out.vector(
    table ? [...all, { name: table.name, kind: KIND_CODES.table, index: 0 }] : all,
    ({ name, kind, index }) => {
      out.text(name);
      out.byte(kind);
      out.unsigned(index);
    },
  );
}

function writeElements(out: ByteWriter, { table }: Module, { indices, referenced }: Numbering): void {
  const segments = [{ mode: DECLARING, functions: [...referenced] }];
  if (table)
    segments.push({ mode: FILLING, functions: table.functions.map(({ name }) => indices.get(name)!) });
  out.vector(segments, ({ mode, functions }) => {
    out.bytes(mode);
    out.vector(functions, (index) => out.unsigned(index));
  });
}

function writeCode(out: ByteWriter, module: Module, numbering: Numbering, positions: Position[]): void {
  const body = new ByteWriter();
  out.vector(module.functions, ([, { locals, code }]) => {
    body.length = 0;
    body.vector(locals, (type) => {
      body.byte(1);
      numbering.types.writeValue(body, type);
    });
    const encoder = new CodeEncoder(body, numbering);
    encoder.expression(code);
    out.sized(body.view());
    for (const position of encoder.positions) {
      position.offset += out.length - body.length;
      positions.push(position);
    }
  });
}

function writeNames(out: ByteWriter, module: Module, { indices, types }: Numbering, naming: Naming): void {
  const nameMap = (to: ByteWriter, names: readonly string[]): void =>
    to.vector(names, (name, index) => {
      to.unsigned(index);
      to.text(name);
    });
  const addNames = (id: number, names: readonly string[]): void =>
    addSection(
      out,
      id,
      written((to) => nameMap(to, names)),
    );
  const addNestedNames = (id: number, owners: readonly (readonly [number, readonly string[]])[]): void => {
    const content = new ByteWriter();
    content.vector(owners, ([index, names]) => {
      content.unsigned(index);
      nameMap(content, names);
    });
    addSection(out, id, content);
  };
  const namesOf = (kind: Entity['kind']): string[] =>
    entitiesOf(module).flatMap((entity) => (entity.kind === kind ? [entity.name] : []));

  out.text('name');
  const { name } = module;
  if (name !== undefined)
    addSection(
      out,
      NAMES.module,
      written((to) => to.text(name)),
    );
  addNames(NAMES.function, namesOf('function'));
  if (naming === 'functions') return;
  addNestedNames(
    NAMES.local,
    module.functions.map(([func, body]) => [indices.get(func.name)!, body.localNames ?? []]),
  );
  addNames(
    NAMES.type,
    types.members().map(({ name }) => name),
  );
  addNames(
    NAMES.global,
    namesOf('global').map((name) => name.slice(0, 60)),
  );
  addNestedNames(
    NAMES.field,
    types
      .members()
      .flatMap(({ shape }, index) =>
        shape.kind === 'struct'
          ? [[index, shape.fields.map((field, at) => field.name ?? `${at}`)] as const]
          : [],
      ),
  );
}

export function encodeModule(module: Module, naming: Naming): Encoded {
  const numbering = numberEntities(module);
  const positions: Position[] = [];
  const imports = written((out) =>
    out.vector(module.imports, ([entity, source]) => {
      out.text(source.module);
      out.text(source.name);
      out.byte(KIND_CODES[entity.kind]);
      writeDescription(out, entity, numbering);
    }),
  );
  const functions = written((out) =>
    out.vector(module.functions, ([func]) => writeDescription(out, func, numbering)),
  );
  const globals = written((out) =>
    out.vector(module.globals, ([global, value]) => {
      writeDescription(out, global, numbering);
      new CodeEncoder(out, numbering).expression(value);
    }),
  );
  const exports = written((out) => writeExports(out, module, numbering));
  const code = written((out) => writeCode(out, module, numbering, positions));
  const elements = written((out) => writeElements(out, module, numbering));

  const out = new ByteWriter();
  out.bytes(HEADER);
  addSection(out, SECTIONS.type, numbering.types.encode());
  addSection(out, SECTIONS.import, imports);
  addSection(out, SECTIONS.function, functions);
  if (module.table) {
    const table = new ByteWriter();
    table.bytes([1, FUNCREF_CODE, 0]);
    table.unsigned(module.table.functions.length);
    addSection(out, SECTIONS.table, table);
  }
  addSection(out, SECTIONS.global, globals);
  addSection(out, SECTIONS.export, exports);
  addSection(out, SECTIONS.element, elements);
  addSection(out, SECTIONS.code, code);
  for (const position of positions) position.offset += out.length - code.length;
  addSection(
    out,
    SECTIONS.custom,
    written((names) => writeNames(names, module, numbering, naming)),
  );
  const { wasm, moved } = clearLocals(out.view());
  for (const position of positions) position.offset = moved(position.offset);
  return { wasm, positions };
}
