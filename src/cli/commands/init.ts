import { CompileError } from '../../diagnostics/diagnostic.ts';
import { fs, kindOf, path, reasonFor } from '../../files/node.ts';
import { root } from '../../installation.ts';
import { defineCommand } from '../command.ts';
import { STDOUT, writeTo } from '../streams.ts';

const TEMPLATES = ['script', 'library', 'web'] as const;
const FIRST_COMMANDS = { script: 'npm start', library: 'npm run build', web: 'npm run dev' } as const;
const VENDOR = 'vendor';

type Template = (typeof TEMPLATES)[number];

export const init = defineCommand({
  usage: 'init <dir>',
  summary: 'Write a new project, with a test and a CI workflow',
  declare: (parser) =>
    parser
      .positional('dir', { type: 'string', demandOption: true, describe: 'A new or empty folder' })
      .options({
        template: {
          alias: 't',
          choices: TEMPLATES,
          default: 'script' as Template,
          describe: 'A Node script, a library for JavaScript, or a web app',
        },
        dependency: {
          type: 'string',
          requiresArg: true,
          describe: 'Where npm gets clove-lang: a version, a git URL or file:PATH',
          defaultDescription: `a copy of this Clove in ${VENDOR}/`,
        },
      })
      .example('$0 init my-app --template web', ''),
  async execute({ dir, template, dependency }) {
    writeProject(dir, template, dependency);
    writeTo(
      STDOUT,
      `Wrote ${dir}. In that folder:\n\n  npm install\n  npm test\n  ${FIRST_COMMANDS[template]}\n`,
    );
    return 0;
  },
});

/** A name that suits both an npm package and a namespace. */
function projectName(dir: string): string {
  const words = path
    .basename(path.resolve(dir))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const name = words?.join('-') ?? 'app';
  return /^(\d|(clojure|clove|java|js)$)/.test(name) ? `app-${name}` : name;
}

/** In a template, `_dot_` stands for a leading dot, which npm would not pack. */
function templateFiles(template: Template, name: string): [string, string][] {
  return ['common', template].flatMap((part) => {
    const folder = path.join(root, 'templates', part);
    const entries = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return entries
      .filter((entry) => kindOf(path.join(folder, entry)) === 'file')
      .map((entry): [string, string] => [
        entry.replace('_dot_', '.').replace('project_name', name.replaceAll('-', '_')),
        fs
          .readFileSync(path.join(folder, entry), 'utf8')
          .replace(/project([-_])name/g, (_, dash: string) => name.replaceAll('-', dash)),
      ]);
  });
}

/** With the package inside it, the project installs on any machine, and in CI. */
function packClove(dir: string): string {
  const vendor = path.resolve(dir, VENDOR);
  fs.mkdirSync(vendor);
  const { status, stderr, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('npm', ['pack', '--ignore-scripts', '--silent'], {
      cwd: root,
      env: { ...process.env, npm_config_pack_destination: vendor },
      encoding: 'utf8',
      shell: process.platform === 'win32',
    });
  if (status !== 0)
    throw new Error(`npm could not pack Clove (${error?.message ?? stderr.trim()}); try --dependency`);
  return `file:${VENDOR}/${fs.readdirSync(vendor)[0]}`;
}

function writeProject(dir: string, template: Template, dependency: string | undefined): void {
  const existing = kindOf(dir) === 'folder' ? fs.readdirSync(dir) : [];
  if (kindOf(dir) === 'file' || existing.some((entry) => entry !== '.git')) {
    throw new CompileError(`${dir} already exists and is not an empty folder`, undefined, {
      hint: 'clove init never overwrites anything. Name a new folder.',
    });
  }
  try {
    fs.mkdirSync(dir, { recursive: true });
    const source = JSON.stringify(dependency ?? packClove(dir));
    for (const [name, text] of templateFiles(template, projectName(dir))) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(
        path.join(dir, name),
        text.replace('"CLOVE_DEPENDENCY"', () => source),
      );
    }
  } catch (error) {
    const made =
      kindOf(dir) === 'folder' ? fs.readdirSync(dir).filter((entry) => !existing.includes(entry)) : [];
    for (const entry of made) fs.rmSync(path.join(dir, entry), { recursive: true });
    throw new CompileError(`Cannot write to ${dir}: ${reasonFor(error)}`, undefined);
  }
}
