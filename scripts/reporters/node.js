import { inspect } from 'node:util';
import { projectPath } from '../lib/project.js';
import { submitResults } from '../lib/runner-process.js';

function describeFailure({ file, name }, cause) {
  const text = (typeof cause === 'string' ? cause : inspect(cause, { depth: 6 }))
    // Frames inside Node say nothing about the test.
    .replace(/\n\s+at .*\bnode:[^{\n]*/g, '')
    .replace(/^/gm, '    ');
  return `\nFAIL ${projectPath(file ?? name)}: ${name}\n${text}\n\n`;
}

/** A node:test reporter that prints failures and the tests' own output, and counts the rest. */
export default async function* report(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') {
      yield data.message;
    } else if (type === 'test:diagnostic') {
      // An error thrown after its test has ended is described only here.
      if (/^(Error|Warning)/.test(data.message)) yield `${data.message}\n`;
    } else if (type === 'test:pass' || type === 'test:fail') {
      const { error, type: kind } = data.details;
      if (data.skip || data.todo) {
        counts.skipped++;
      } else if (error) {
        if (error.failureType === 'subtestsFailed') continue;
        counts.failed++;
        yield describeFailure(data, error.cause ?? error.message);
      } else if (data.file && projectPath(data.name) === projectPath(data.file)) {
        // Node passes off a file without results as one successful test.
        counts.failed++;
        yield describeFailure(data, 'The file ran no tests.');
      } else if (kind !== 'suite') {
        counts.passed++;
      }
    }
  }
  submitResults(counts);
}
