import { dirname } from 'node:path';
import { CannotRun } from './cannot-run.js';
import { absolute, type PageText } from './files.js';
import { Page, valueOf } from './html/page.js';
import { Setting } from './markup/setting.js';
import { checkPage } from './markup/walk.js';
import type { Report } from './report.js';
import { Configs } from './scripts/config.js';
import { entriesOf, type Entries } from './scripts/entries.js';
import { typeOfNamedModel, type NamedModel } from './scripts/named-models.js';
import { PageScripts } from './scripts/page-scripts.js';
import { Project, type FileCache, type ProjectInput } from './scripts/project.js';
import { loadTypeScript } from './scripts/typescript.js';
import { closest } from './spelling.js';
import { ANYTHING } from './values/values.js';

interface Job {
  page: Page;
  entries: Entries;
  /** Shared by all pages with the same settings. */
  input: ProjectInput;
}

/**
 * Checks pages against their models. It runs none of their code.
 *
 * 1. `html/` parses each page, with holes in place of a server's tags.
 * 2. `scripts/` finds the page's scripts, and gives those of all pages to one TypeScript program.
 * 3. `markup/` walks the page's tags, and follows each path through `values/`, where the program's types
 *    and the page's own JSON look alike.
 *
 * It keeps parsed files and programs, so a second check costs only what has changed.
 */
export class Checker {
  readonly #files: FileCache = new Map();
  #projects = new Map<string, Project>();
  #configs = new Configs();

  /** Says that a file on disk has changed. */
  forget(): void {
    this.#projects.clear();
    this.#configs = new Configs();
  }

  check(texts: PageText[], models: NamedModel[] = []): Report {
    const report: Report = { problems: [], files: texts.length, checked: 0, notChecked: 0 };
    if (texts[0]) loadTypeScript(dirname(texts[0].path));
    const jobs = this.#plan(texts, models);
    const projects = this.#projectsFor(new Set(jobs.map(({ input }) => input)));
    const settings = jobs.map((job) => settingOf(job, projects.get(job.input) as Project, models));
    assertUsed(models, settings);
    for (const setting of settings) {
      const { page } = setting;
      const findings = checkPage(setting);
      for (const { at, message } of findings.problems)
        report.problems.push({ path: page.path, ...page.positionOf(at), message });
      report.checked += findings.checked;
      report.notChecked += findings.notChecked;
    }
    return report;
  }

  #plan(texts: PageText[], models: NamedModel[]): Job[] {
    const inputs = new Map<string, ProjectInput>();
    const named = models.map(({ path }) => path);
    return texts
      .filter(({ text }) => models.length > 0 || /bound/i.test(text))
      .map(({ path, text }) => {
        const page = new Page(path, text);
        const entries = entriesOf(page);
        const { files, inline, imports } = entries;
        const script = files.find((file) => !inline.has(file)) ?? named[0] ?? absolute(path);
        const config = this.#configs.of(script);
        const key = JSON.stringify([config.path, imports]);
        const input = inputs.get(key) ?? { config, imports, roots: [...named], inline: new Map() };
        inputs.set(key, input);
        input.roots.push(...files);
        for (const [name, code] of inline) input.inline.set(name, code);
        return { page, entries, input };
      });
  }

  /** Keeps the programs that are asked for again, and lets the others go. */
  #projectsFor(inputs: Set<ProjectInput>): Map<ProjectInput, Project> {
    const earlier = this.#projects;
    this.#projects = new Map();
    return new Map(
      Array.from(inputs, (input) => {
        const { config, imports, roots } = input;
        const key = JSON.stringify([config.path, imports, roots]);
        const project = earlier.get(key) ?? new Project(input, this.#files);
        this.#projects.set(key, project);
        return [input, project];
      }),
    );
  }
}

function settingOf({ page, entries }: Job, project: Project, models: NamedModel[]): Setting {
  const files = [...entries.files, ...models.map(({ path }) => path)];
  const scripts = new PageScripts(project, { ...entries, files });
  const types = new Map(scripts.models);
  for (const model of models) types.set(model.name, [typeOfNamedModel(project, model)]);
  return new Setting(page, scripts, entries.hasScripts, types);
}

/** A misspelt `--model` would leave its pages unchecked in silence. */
function assertUsed(models: NamedModel[], settings: Setting[]): void {
  if (models.length === 0) return;
  const uses = settings.flatMap((setting) =>
    setting.page.tags.flatMap((tag) => {
      const name = valueOf(tag, 'model');
      return name ? { name, isKnown: setting.modelNamed(name) !== ANYTHING } : [];
    }),
  );
  const unknown = uses.filter(({ isKnown }) => !isKnown).map(({ name }) => name);
  const unused = models.find((model) => !uses.some(({ name }) => name === model.name));
  if (!unused || unknown.length === 0) return;
  const meant = closest(unused.name, unknown) ?? unknown[0] ?? '';
  throw new CannotRun(
    `No page has model="${unused.name}"; give --model a name that a page uses, such as "${meant}".`,
  );
}
