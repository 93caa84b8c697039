/** `clove build --watch`. */
import { fs, path } from '../files/node.ts';
import { UsageError } from './command.ts';
import { reportFailure } from './report.ts';
import { STDOUT, writeTo } from './streams.ts';

const POLL_MILLISECONDS = 150;

/**
 * Builds now, and again whenever a file that a build has looked for changes. Polling those few files also sees the
 * ones that do not exist yet, and those that an editor saves by renaming.
 */
export async function buildOnChanges(
  build: (onRead: (file: string) => void) => Promise<unknown>,
): Promise<never> {
  const watched = new Set<string>();
  let noticeChange = (): void => undefined;
  const watch = (file: string): void => {
    const absolute = path.resolve(file);
    if (watched.has(absolute)) return;
    watched.add(absolute);
    fs.watchFile(absolute, { interval: POLL_MILLISECONDS }, (now, before) => {
      // A missing file is reported once at the start, as unchanged.
      if (now.ctimeMs !== before.ctimeMs) noticeChange();
    });
  };
  for (;;) {
    const changed = new Promise<void>((resolve) => (noticeChange = resolve));
    await build(watch).catch((error: unknown) => {
      if (error instanceof UsageError) throw error;
      reportFailure(error);
    });
    writeTo(STDOUT, 'Watching for changes. Ctrl-C stops.\n');
    await changed;
  }
}
