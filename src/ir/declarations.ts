import { ClassTable } from './classes.ts';
import type { VarInfo } from './vars.ts';

/** The vars and classes that IR refers to by key. */
export class Declarations {
  readonly classes = new ClassTable();
  readonly vars = new Map<string, VarInfo>();

  var(key: string): VarInfo {
    const info = this.vars.get(key);
    if (!info) throw new Error(`The image lacks the var ${key}`);
    return info;
  }
}
