import { dirname } from 'node:path';
import { describeValue, FormatError, InputError, suggestName } from '@prolate/core';
import { FORMAT_LIMITS, readYaml } from '@prolate/formats';
import type { Command } from '../commands/command';
import { isPath } from './fields';
import type { InputFiles } from './files';

/** In a job a list has brackets, so a comma inside a value is a decimal comma or a thousands separator. */
function refuseCommas(command: Command, options: Record<string, unknown>): void {
  for (const [key, field] of Object.entries(command.fields)) {
    if (isPath(field)) continue;
    const text = [options[key]].flat().find((entry) => typeof entry === 'string' && entry.includes(','));
    if (text === undefined) continue;
    throw new InputError(
      `${key} must have a point for decimals, and brackets for a list, as in [1.5, 2]; received ${describeValue(text)}`,
    );
  }
}

/** The files that a job reads are then looked for beside it. */
export async function readJob(
  path: string,
  commands: readonly Command[],
  files: InputFiles,
): Promise<{ command: Command; options: Record<string, unknown> }> {
  const { value: job } = await files.read(path, (bytes) => readYaml(bytes), FORMAT_LIMITS.maxYamlBytes);
  files.folder = dirname(path);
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
