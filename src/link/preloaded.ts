/** The JVM has some namespaces loaded before a program starts. Here they load when a form first names them. */
import type { Form } from '../forms/form.ts';

const PRELOADED = /^clojure\.(java\.io|edn|instant|core\.protocols)(?=$|\.[A-Z])/;

export function preloadedNamedIn(root: Form): Set<string> {
  const names = new Set<string>();
  const pending = [root];
  for (let form = pending.pop(); form; form = pending.pop()) {
    if (form.kind === 'symbol') {
      const match = PRELOADED.exec(form.ns ?? form.name);
      if (match) names.add(match[0]);
    } else if (form.kind === 'map') for (const entry of form.entries) pending.push(...entry);
    else if ('items' in form) for (const item of form.items) pending.push(item);
  }
  return names;
}
