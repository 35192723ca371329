import type { Plugin, ViteDevServer } from 'vite';
import { messageOf } from '../models/report.js';
import { Checker } from './checker.js';
import { absolute, isFile, readPages } from './files.js';
import { printed, type Problem } from './report.js';
import { parseNamedModel } from './scripts/named-models.js';

export interface BoundCheckOptions {
  /** Files and folders to check besides the pages that Vite serves or builds, such as a server's templates. */
  files?: string[];
  /** Each is written as for `--model`: `app=src/app.ts#App`. */
  models?: string[];
}

interface Failure {
  message: string;
  first?: Problem;
}

const NAME = 'bound-check';

/** An editor's save is several events, and Vite's own update, which clears the overlay, must go first. */
const QUIET_MS = 100;

/** Shows the failure in the overlay of every open page. */
function showOverlay(server: ViteDevServer, { message, first }: Failure): void {
  // With no page open, Vite would keep the error for the next one, even once it is mended.
  if (server.ws.clients.size === 0) return;
  const loc = first && { file: first.path, line: first.line, column: first.column };
  server.ws.send({ type: 'error', err: { message, stack: '', plugin: NAME, loc } });
}

/**
 * Runs `bound-check` on the pages that Vite serves or builds. A problem fails the build, and shows in the
 * dev server's overlay until it is mended. The options' paths start at Vite's root.
 */
export function boundCheck({ files = [], models = [] }: BoundCheckOptions = {}): Plugin {
  const checker = new Checker();
  const pages = new Set<string>();
  let root = '';
  let checkSoon: (() => void) | undefined;

  function check(): Failure | undefined {
    checker.forget();
    try {
      const report = checker.check(
        readPages([...[...pages].filter(isFile), ...files], root),
        models.map((text) => parseNamedModel(text, root)),
      );
      const [first] = report.problems;
      return first && { message: printed(report), first };
    } catch (error) {
      return { message: messageOf(error) };
    }
  }

  function watch(server: ViteDevServer): void {
    let failure: Failure | undefined;
    let timer: NodeJS.Timeout | undefined;
    function update(): void {
      const earlier = failure;
      failure = check();
      if (failure && failure.message !== earlier?.message)
        server.config.logger.error(failure.message);
      if (failure) showOverlay(server, failure);
      // An empty update takes the overlay away.
      else if (earlier) server.ws.send({ type: 'update', updates: [] });
    }
    const schedule = (checkSoon = () => {
      clearTimeout(timer);
      timer = setTimeout(update, QUIET_MS).unref();
    });
    server.watcher.add(files.map((name) => absolute(root, name)));
    server.watcher.on('all', schedule);
    // A page that has just loaded has no overlay yet.
    server.ws.on('connection', schedule);
  }

  return {
    name: NAME,
    configResolved(config) {
      root = config.root;
    },
    configureServer: watch,
    transformIndexHtml: {
      order: 'pre',
      handler(_html, { filename }) {
        pages.add(filename);
        checkSoon?.();
      },
    },
    buildEnd(error) {
      const failure = error || checkSoon ? undefined : check();
      if (failure) this.error({ message: failure.message, stack: '' });
    },
  };
}

export default boundCheck;
