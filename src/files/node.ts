/** Node's modules for the start-up path: `import` would also load their lazy parts, such as streams. */
export const fs = process.getBuiltinModule('node:fs');
export const path = process.getBuiltinModule('node:path');

/** Loads a dependency at the moment it is needed, where `import()` is of no use because it is asynchronous. */
export function requireLazily<Module>(name: string): Module {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(name) as Module;
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ENOENT: 'there is no such file',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is not a folder',
  EROFS: 'the disk is read-only',
};

/** Why a file operation failed, in plain words. */
export function reasonFor(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return REASONS[code ?? ''] ?? message;
}

export function kindOf(file: string): 'file' | 'folder' | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

/** A path as messages show it: relative if it is under the working folder. */
export function displayPath(file: string): string {
  const relative = path.relative('.', file);
  return relative.split(path.sep)[0] === '..' ? file : relative;
}
