const nodeTest = [
  '--import=tsx',
  '--expose-gc',
  '--test',
  '--test-timeout=300000',
  '--test-reporter=./scripts/reporters/node.js',
];

export function runInNode(tally, files) {
  tally.run('node', [...nodeTest, ...files]);
}

export function runInBrowser(tally, files, engine) {
  const runner = 'node_modules/@web/test-runner/dist/bin.js';
  tally.run(engine, [runner, ...files], { TEST_ENGINE: engine });
}

export function runEndToEnd(tally, files) {
  tally.run('end to end', [...nodeTest, '--test-concurrency=1', ...files]);
}
