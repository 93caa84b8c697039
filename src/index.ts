/** Clove as a library. It needs Node 24 or later. */
export { compile, compileToText } from './api/compile.ts';
export { outputsOf } from './api/outputs.ts';
export type { CompiledModule } from './api/outputs.ts';
export type { CompileOptions, CompileResult, TextResult } from './api/compile.ts';
export type { EntryInput, Input, Outcome } from './api/input.ts';
export { run } from './api/run.ts';
export type { RunOptions, RunResult } from './api/run.ts';
export type { Diagnostic, Label } from './diagnostics/diagnostic.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
export type { RenderOptions } from './diagnostics/render.ts';
export type { Source, Span } from './forms/form.ts';
