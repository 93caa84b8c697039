import fs from 'node:fs';
import path from 'node:path';

/** Debian's `clojure` package puts it here. */
const clojureJar = process.env.CLOJURE_JAR ?? '/usr/share/java/clojure.jar';

/** The command that gives `args` to JVM Clojure, with its default flags. */
export function jvmCommand(args: readonly string[], classpath: readonly string[] = []): string[] {
  if (!fs.existsSync(clojureJar)) {
    console.error(`There is no ${clojureJar}. Install Debian's clojure package, or set CLOJURE_JAR.`);
    process.exit(1);
  }
  return ['java', '-cp', [clojureJar, ...classpath].join(path.delimiter), 'clojure.main', ...args];
}

/** What Debian's libcore-async-clojure package installs. */
export const CORE_ASYNC_JARS = [
  ...['core.async', 'core.cache', 'core.memoize', 'data.priority-map'],
  ...['tools.analyzer', 'tools.analyzer.jvm', 'tools.reader', 'asm-all'],
].map((name) => path.join(path.dirname(clojureJar), `${name}.jar`));
