// The names of our elements, of `data-bound-*` attributes and of actions.
import type { Tag } from '../html/page.js';
import { HOLE, isFilledIn } from '../html/server-tags.js';
import { closest, didYouMean, nearMiss } from '../spelling.js';
import { ACTIONS, ATTRIBUTES, ELEMENTS, MARKS } from '../vocabulary.js';
import type { Findings } from './findings.js';
import type { Setting } from './setting.js';

/** Compares what follows the prefix, which would make all our names look alike. */
function meant(word: string, names: string[], prefix: string, find = closest): string | undefined {
  const found = find(
    word.slice(prefix.length),
    names.map((name) => name.slice(prefix.length)),
  );
  return found && prefix + found;
}

function elementProblem(name: string, setting: Setting): string | undefined {
  if (ELEMENTS.includes(name) || name.includes(HOLE) || setting.scripts.mention(name)) return;
  const isOurs = name.startsWith('bound-');
  // Where a script that we don't see may define the tag, only a slip is reported.
  const isCertain = isOurs && setting.seesAllScripts;
  const other =
    nearMiss(name, ELEMENTS) ?? (isCertain ? meant(name, ELEMENTS, 'bound-') : undefined);
  if (!other && !isCertain) return undefined;
  return `There is no element <${name}>.${other ? ` Did you mean <${other}>?` : ''}`;
}

function attributeProblem(name: string, isInScope: boolean): string | undefined {
  if (ATTRIBUTES.includes(name) || MARKS.includes(name) || name.includes(HOLE)) return undefined;
  const isCertain = isInScope && name.startsWith('data-bound-');
  const other =
    nearMiss(name, ATTRIBUTES) ?? (isCertain ? meant(name, ATTRIBUTES, 'data-bound-') : undefined);
  if (!other && !isCertain) return undefined;
  return `There is no attribute "${name}".${didYouMean(other)}`;
}

export function checkNames(
  tag: Tag,
  isInScope: boolean,
  setting: Setting,
  findings: Findings,
): void {
  const problem = tag.name.includes('-') && elementProblem(tag.name, setting);
  if (problem) findings.report(tag.at + 1, problem);
  for (const { name, at } of tag.attributes.values()) {
    const message = name.startsWith('da') && attributeProblem(name, isInScope);
    if (message && !setting.scripts.mention(name)) findings.report(at, message);
  }
  const action = tag.attributes.get('data-bound-action');
  if (!action || ACTIONS.includes(action.value) || isFilledIn(action.value)) return;
  // A script may listen for an action of its own.
  if (setting.scripts.mention(action.value)) return;
  const hint = didYouMean(closest(action.value, ACTIONS)) || ` Use ${ACTIONS.join(', ')}.`;
  findings.report(action.offsetOf(0), `There is no action "${action.value}".${hint}`);
}
