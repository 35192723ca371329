import { shown } from './files.js';

export interface Problem {
  path: string;
  line: number;
  column: number;
  message: string;
}

export interface Report {
  problems: Problem[];
  files: number;
  checked: number;
  notChecked: number;
}

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** A line for each problem, and one with the totals. */
export function printed({ problems, files, checked, notChecked }: Report): string {
  return [
    ...problems.map(
      ({ path, line, column, message }) => `${shown(path)}:${line}:${column} ${message}`,
    ),
    `${count(problems.length, 'problem')} in ${count(files, 'file')}; ` +
      `${count(checked, 'path')} checked, ${notChecked} not checked`,
  ].join('\n');
}
