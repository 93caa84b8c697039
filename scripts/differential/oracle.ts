/** JVM Clojure's answers: from a cache on disk, or else from one JVM that starts when it is first needed. */
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import type { Writable } from 'node:stream';
import { root } from '../../test/support/project.ts';
import { jvmCommand } from '../jvm.ts';
import type { Signature } from './calls.ts';
import { type Case, withUniqueNames } from './case.ts';

type Request = readonly string[];

const SOURCES = ['harness.clj', 'oracle.clj'].map((name) => path.join(import.meta.dirname, name));
const JVM_FLAGS = ['-Dfile.encoding=UTF-8', '-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}

export class Oracle {
  readonly #cacheFile: string;
  readonly #cache = new Map<string, string>();
  #jvm?: { readonly input: Writable; readonly lines: AsyncIterator<string> };
  #asked = 0;

  constructor() {
    const version = digest(SOURCES.map((file) => fs.readFileSync(file, 'utf8')).join(''));
    this.#cacheFile = path.join(root, 'out/differential', `${version}.txt`);
    fs.mkdirSync(path.dirname(this.#cacheFile), { recursive: true });
    const saved = fs.existsSync(this.#cacheFile) ? fs.readFileSync(this.#cacheFile, 'utf8') : '';
    for (const line of saved.split('\n').slice(0, -1)) this.#cache.set(line.slice(0, 16), line.slice(17));
  }

  async signatures(namespaces: readonly string[]): Promise<Signature[]> {
    const [answer] = await this.#ask([['signatures', ...namespaces]]);
    return answer.split(',').map((entry) => {
      const [, name, arities] = /^(\S+) (.*)$/.exec(entry)!;
      return { name, arities: arities.split('|').map((arity) => arity.split(' ').filter(Boolean)) };
    });
  }

  outcomes(cases: readonly Case[]): Promise<string[]> {
    return this.#ask(
      cases.map(({ text, call }) => (call?.isApplied ? ['apply', call.name, ...call.args] : ['forms', text])),
    );
  }

  close(): void {
    this.#jvm?.input.end();
  }

  #start(): { input: Writable; lines: AsyncIterator<string> } {
    const [command, ...args] = jvmCommand(['-i', ...SOURCES]);
    const child = spawn(command, [...JVM_FLAGS, ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
    return { input: child.stdin, lines: readline.createInterface(child.stdout)[Symbol.asyncIterator]() };
  }

  async #ask(requests: readonly Request[]): Promise<string[]> {
    const keys = requests.map((request) => digest(JSON.stringify(request)));
    const missing = new Map(
      keys.map((key, at) => [key, requests[at]] as const).filter(([key]) => !this.#cache.has(key)),
    );
    if (missing.size > 0) {
      const { input, lines } = (this.#jvm ??= this.#start());
      const sent = [...missing.values()].map((request) =>
        withUniqueNames(JSON.stringify(request), this.#asked++),
      );
      input.write(`${sent.join('\n')}\n["flush"]\n`);
      let learned = '';
      for (const [key, request] of missing) {
        const line = await lines.next();
        if (line.done) throw new Error(`The JVM ended at or after ${request.join(' ')}`);
        this.#cache.set(key, line.value);
        learned += `${key} ${line.value}\n`;
      }
      fs.appendFileSync(this.#cacheFile, learned);
    }
    return keys.map((key) => this.#cache.get(key)!);
  }
}
