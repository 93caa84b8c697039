/** `clove-lang/vite`: lets JavaScript import .clj and .cljc files. It runs on whichever Node runs Vite. */
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { FILE_URLS, type Request, type Response } from './messages.ts';

export interface Options {
  /** Folders and jars, from Vite's root. By default the file's folder, then deps.edn's paths or `src`, then `.`. */
  readonly classpath?: readonly string[];
  /** Aliases of deps.edn, as `:dev:test`. */
  readonly alias?: string;
}

type Files = Readonly<Record<string, Uint8Array | string>>;

const CLOJURE_FILE = /\.cljc?$/;
const ROUTE = '@clove/';

function compileInProcess(request: Request, cwd: string): Promise<Response> {
  // This module runs from dist/.
  const require = createRequire(import.meta.url);
  const { findNode } = require('../bin/find-node.js') as { findNode(): string };
  const { stackFlags } = require('../bin/relaunch.js') as { stackFlags(): string[] };
  const child = fork(require.resolve('./vite-compiler.js'), {
    cwd,
    execPath: findNode(),
    execArgv: stackFlags(),
    serialization: 'advanced',
  });
  return new Promise((resolve, reject) => {
    child.once('message', (response) => resolve(response as Response));
    child.once('error', reject);
    child.once('close', () => reject(new Error(`Clove ended before it had compiled ${request.file}`)));
    child.send(request);
  });
}

/** The files of one output share a folder, named for their contents, in which they find each other. */
function folderFor(file: string, files: Files): string {
  const hash = Object.values(files).reduce((sum, content) => sum.update(content), createHash('sha256'));
  return `${path.parse(file).name.replace(/[^\w-]/g, '_')}-${hash.digest('hex').slice(0, 8)}`;
}

export default function clove({ classpath, alias }: Options = {}): Plugin {
  let config: ResolvedConfig;
  /** By imported file, the files that it depends on, and its latest output. */
  const inputsOf = new Map<string, ReadonlySet<string>>();
  const served = new Map<string, { folder: string; files: Files }>();

  return {
    name: 'clove',
    enforce: 'pre',

    configResolved(resolved) {
      config = resolved;
    },

    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        for (const { folder, files } of served.values()) {
          const isAskedFor = (name: string): boolean =>
            request.url === `${config.base}${ROUTE}${folder}/${encodeURIComponent(name)}`;
          const name = Object.keys(files).find(isAskedFor);
          if (name === undefined) continue;
          response.setHeader(
            'Content-Type',
            name.endsWith('.wasm') ? 'application/wasm' : 'application/json',
          );
          return void response.end(files[name]);
        }
        next();
      });
    },

    async load(id, options) {
      const [file, query = ''] = id.split('?');
      if (!CLOJURE_FILE.test(file) || /\b(raw|url)\b/.test(query)) return null;
      const dev = config.command === 'serve';
      const sourceMap = dev || Boolean(config.build.sourcemap);
      const request = { file, dev, sourceMap, classpath: classpath?.join(path.delimiter), alias };
      const { inputs, warnings, outcome } = await compileInProcess(request, config.root);

      inputsOf.set(file, new Set(inputs));
      for (const input of inputs.filter((name) => name !== file && fs.existsSync(name)))
        this.addWatchFile(input);
      for (const warning of warnings) this.warn(`${warning.message}\n${warning.frame}`);
      if ('error' in outcome) {
        const { message, frame, loc } = outcome.error;
        throw Object.assign(new Error(message), {
          id: loc?.file ?? file,
          frame,
          loc,
          plugin: 'clove',
          stack: '',
        });
      }

      const { glue, files } = outcome;
      const folder = folderFor(file, files);
      if (dev) served.set(file, { folder, files });
      const locate = (name: string, source: Uint8Array | string): string => {
        if (!dev) {
          const fileName = path.posix.join(config.build.assetsDir, folder, name);
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', fileName, source })}`;
        }
        // Code that Vite runs in Node has no server to ask.
        if (options?.ssr)
          return JSON.stringify(`data:application/wasm;base64,${Buffer.from(source).toString('base64')}`);
        return JSON.stringify(`${config.base}${ROUTE}${folder}/${encodeURIComponent(name)}`);
      };
      const urls = Object.entries(files).map(
        ([name, source]) => `${JSON.stringify(name)}: at(${locate(name, source)})`,
      );
      const table = `((at) => ({ ${urls.join(', ')} }))((url) => new URL(url, import.meta.url))`;
      return { code: `const ${FILE_URLS} = ${table};\n${glue}`, map: { mappings: '' }, moduleType: 'js' };
    },

    /** Vite forgets what a module depends on when it fails to load, and never knew of the files that were missing. */
    hotUpdate({ file }) {
      const changed = [...inputsOf].filter(([, inputs]) => inputs.has(path.resolve(file)));
      if (changed.length === 0) return undefined;
      const { moduleGraph, hot } = this.environment;
      for (const [entry] of changed)
        moduleGraph.getModulesByFile(entry)?.forEach((node) => moduleGraph.invalidateModule(node));
      hot.send({ type: 'full-reload' });
      return [];
    },
  };
}
