/** `monitor-enter` and `monitor-exit`. */
import type { ListForm } from '../forms/form.ts';
import { isSymbol } from '../forms/inspect.ts';
import { callCore, type Node } from '../ir/node.ts';
import { analyzeOperand } from './analyze.ts';
import { type Env, failure } from './env.ts';

export function analyzeMonitor(env: Env, form: ListForm): Node {
  const [head, target] = form.items;
  if (form.items.length !== 2) throw failure(env, form, 'A monitor operation takes one object');
  const operation = isSymbol(head, 'monitor-enter') ? 'enter-monitor' : 'exit-monitor';
  return callCore(operation, analyzeOperand(env, target));
}
