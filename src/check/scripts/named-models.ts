// `--model app=src/app.ts#App`, for a model that a page's scripts don't lead to.
import type * as TS from 'typescript';
import { CannotRun } from '../cannot-run.js';
import { absolute, isFile, shown } from '../files.js';
import { closest } from '../spelling.js';
import type { Project } from './project.js';
import { isObjectType, isUnknownType, partsOf } from './types.js';
import { ts } from './typescript.js';

export interface NamedModel {
  name: string;
  path: string;
  exported: string;
}

export function parseNamedModel(text: string, folder = ''): NamedModel {
  const [, name, file, exported] = /^([^=]+)=(.+)#([^#]+)$/.exec(text) ?? [];
  if (!name || !file || !exported)
    throw new CannotRun(`Cannot read --model ${text}; write it like --model app=src/app.ts#App.`);
  const path = absolute(folder, file);
  if (!isFile(path) || !/\.[cm]?[jt]sx?$/.test(path))
    throw new CannotRun(`There is no script "${file}" for --model ${name}; check its path.`);
  return { name, path, exported };
}

/** The type that a class, an interface, a type or a variable at the top of the file stands for. */
export function typeOfNamedModel({ program, checker }: Project, model: NamedModel): TS.Type {
  const { Alias, Type, Variable } = ts.SymbolFlags;
  const file = program.getSourceFile(model.path) as TS.SourceFile;
  const module = checker.getSymbolAtLocation(file);
  const exports = module ? checker.getExportsOfModule(module) : [];
  const locals = checker
    .getSymbolsInScope(file, Type | Variable)
    .filter(({ declarations }) => declarations?.[0]?.getSourceFile() === file);
  const symbols = [...exports, ...locals];
  const found = symbols.find(({ name }) => name === model.exported);
  const where = `"${model.exported}" for --model ${model.name}`;
  if (!found) {
    const names = symbols.map(({ name }) => name);
    const meant = closest(model.exported, names);
    const fix = meant ? `write "${meant}"` : 'name a class, a type or a variable in it';
    throw new CannotRun(`${shown(model.path)} has no ${where}; ${fix}.`);
  }
  const symbol = found.flags & Alias ? checker.getAliasedSymbol(found) : found;
  const type =
    symbol.flags & Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  const canBeModel = (part: TS.Type) =>
    isUnknownType(part) || (isObjectType(part) && part.getCallSignatures().length === 0);
  if (partsOf(checker, type).some(canBeModel)) return type;
  throw new CannotRun(`${where} is no object; name the model's class, its type or the model.`);
}
