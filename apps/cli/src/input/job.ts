import { readFileSync, statSync } from 'node:fs';
import { checkLimit, describeValue, FormatError, InputError, suggestName } from '@prolate/core';
import { decodeText } from '@prolate/formats';
import { LineCounter, parseDocument } from 'yaml';
import type { Command } from '../commands/command';
import { printable } from '../output/text';

const MAX_JOB_BYTES = 1e6;

function readText(path: string): string {
  let bytes: Uint8Array;
  try {
    const status = statSync(path);
    // A pipe, as in `prolate run /dev/stdin`, is welcome; a device may never end.
    if (!status.isFile() && !status.isFIFO() && !status.isSocket())
      throw new InputError(`the job ${path} is not a file`);
    checkLimit(`the size of ${path} in bytes`, status.size, MAX_JOB_BYTES);
    bytes = readFileSync(path);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    throw new InputError(`cannot read the job ${path}: ${code === 'ENOENT' ? 'there is no such file' : code}`);
  }
  checkLimit(`the size of ${path} in bytes`, bytes.length, MAX_JOB_BYTES);
  const { text, isGuess } = decodeText(bytes);
  if (isGuess) process.stderr.write(`${printable(path)} is not UTF-8, and was read as Windows-1252.\n`);
  // Text pasted from a web page or a word processor has no-break spaces, which YAML does not count as spaces.
  return text.replaceAll('\u00a0', ' ');
}

/** JSON is YAML too. */
function parseYaml(path: string, text: string): unknown {
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, logLevel: 'error' });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem !== undefined) {
    const reason =
      problem.code === 'MULTIPLE_DOCS' ? 'a file holds one job, and a second starts here' : problem.message;
    const { line, col } = lines.linePos(problem.pos[0]);
    throw new FormatError(
      `${path}, line ${line}, column ${col}: ${reason}, in ${describeValue(text.split('\n')[line - 1])}`,
    );
  }
  try {
    return document.toJS();
  } catch (error) {
    throw new FormatError(`${path}: ${(error as Error).message}`);
  }
}

/** In a job a list has brackets, so a comma inside a value is a decimal comma or a thousands separator. */
function refuseCommas(command: Command, options: Record<string, unknown>): void {
  for (const key of Object.keys(command.fields)) {
    const text = [options[key]].flat().find((entry) => typeof entry === 'string' && entry.includes(','));
    if (text === undefined) continue;
    throw new InputError(
      `${key} must have a point for decimals, and brackets for a list, as in [1.5, 2]; received ${describeValue(text)}`,
    );
  }
}

export function readJob(
  path: string,
  commands: readonly Command[],
): { command: Command; options: Record<string, unknown> } {
  const job = parseYaml(path, readText(path));
  if (typeof job !== 'object' || job === null || Array.isArray(job)) {
    throw new FormatError(`${path} must hold options by name, starting with a line such as "command: acoustic"`);
  }
  const { $schema: _forEditors, command: name, ...options } = job as Record<string, unknown>;
  const names = commands.map((command) => command.name);
  if (name === undefined)
    throw new InputError(`command is missing from ${path}; it must be one of ${names.join(', ')}`);
  const command = commands.find((known) => known.name === name);
  if (command === undefined)
    throw new InputError(`unknown command ${describeValue(name)}; ${suggestName(String(name), names)}`);
  refuseCommas(command, options);
  return { command, options };
}
