#!/usr/bin/env node
import { runCommand } from './command.js';

const { text, code } = runCommand(process.argv.slice(2));
if (code === 2) console.error(text);
else console.log(text);
process.exitCode = code;
