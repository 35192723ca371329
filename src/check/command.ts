import { parseArgs } from 'node:util';
import { CannotRun } from './cannot-run.js';
import { Checker } from './checker.js';
import { readPages } from './files.js';
import { printed } from './report.js';
import { parseNamedModel } from './scripts/named-models.js';

const USAGE = `Usage: bound-check [files or folders] [--model name=file#Export]

Checks the paths, methods and formats in HTML against the models that its scripts define.
With no file or folder, it checks the current folder.

  --model app=src/app.ts#App   The type of a model that no script of the page leads to. May be repeated.
  --help                       This text

It exits with 1 if it finds a problem, and with 2 if it cannot run.`;

function readArguments(args: string[]) {
  const options = {
    model: { type: 'string', multiple: true },
    help: { type: 'boolean', short: 'h' },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (cause) {
    const wrong = args.find((arg) => /^-(?!-model(=|$))/.test(arg));
    const problem = wrong ? `There is no option ${wrong}` : '--model has no value';
    throw new CannotRun(`${problem}; write it like bound-check src --model app=src/app.ts#App.`, {
      cause,
    });
  }
}

/** What the command prints, and its exit code. */
export function runCommand(
  args: string[],
  checker = new Checker(),
): { text: string; code: number } {
  try {
    const { values, positionals } = readArguments(args);
    if (values.help) return { text: USAGE, code: 0 };
    const models = values.model?.map((text) => parseNamedModel(text));
    const report = checker.check(readPages(positionals.length ? positionals : ['.']), models);
    return { text: printed(report), code: report.problems.length > 0 ? 1 : 0 };
  } catch (error) {
    if (error instanceof CannotRun) return { text: error.message, code: 2 };
    // Left to Node, a fault of ours would exit with 1, as if the page had one.
    return { text: `bound-check failed. ${(error as Error).stack ?? ''}`, code: 2 };
  }
}
