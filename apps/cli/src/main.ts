import { InputError, ProlateError } from '@prolate/core';
import { CommanderError, Option, Command as Program } from 'commander';
import type { z } from 'zod';
import { version } from '../package.json';
import { COMMANDS } from './commands/all';
import { execute } from './execute';
import { InputFiles } from './input/files';
import { readJob } from './input/job';
import { flagName, jobSchema, keyName, OUTPUT_FIELDS, parseOptions } from './input/options';
import { printable } from './output/text';
import { MERGE_FIELDS, SWEEP_FIELDS } from './sweep/fields';

const NOTES = `
Numbers take units (38kHz, 7cm, 1.5+0.02i). A bare number is SI, and an angle is in degrees.
Most numeric options take a list (1,2,5) or a range (12kHz:400kHz:2kHz); every combination is computed.`;

function addFlags(program: Program, fields: Readonly<Record<string, z.ZodType>>): Program {
  for (const [key, schema] of Object.entries(fields)) {
    const isSwitch = schema.safeParse(true).success;
    const option = new Option(isSwitch ? flagName(key) : `${flagName(key)} <value>`, schema.description);
    if (!isSwitch) {
      option.argParser((value: string, earlier: unknown) => {
        if (earlier === undefined) return value;
        throw new InputError(`${flagName(key)} is given twice; for several values write a list, as in 1,2,5`);
      });
    }
    program.addOption(option);
  }
  return program;
}

function buildProgram(setStatus: (status: number) => void): Program {
  const program = new Program('prolate')
    .description('Spheroidal wave functions, spectra, the scattering of sound and light, and acoustic holography.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  for (const command of COMMANDS) {
    const { file, ...fields } = command.fields;
    const subcommand = program.command(command.name);
    if (file) subcommand.argument('<file>', file.description);
    addFlags(subcommand, { ...fields, ...OUTPUT_FIELDS })
      .description(command.summary)
      .addHelpText('after', `${NOTES}\n\nExample:\n  prolate ${command.name} ${command.example}`)
      .action(() =>
        execute(
          command,
          { ...subcommand.opts(), ...(file && { file: subcommand.args[0] }) },
          flagName,
          new InputFiles(),
        ),
      );
  }

  addFlags(program.command('run'), OUTPUT_FIELDS)
    .description('run a job file in YAML or JSON; these flags override its own')
    .argument('<job>', 'a file that holds `command` and the options of that command, in camelCase')
    .addHelpText('after', '\nExample:\n  prolate run examples/target-strength.yaml --format csv')
    .action(async (path: string, flags: Record<string, unknown>) => {
      const files = new InputFiles();
      const { command, options } = await readJob(path, COMMANDS, files);
      return execute(command, { ...options, ...flags }, (key) => (key in flags ? flagName(key) : keyName(key)), files);
    });

  addFlags(program.command('sweep'), SWEEP_FIELDS)
    .description('run a job file on all cores or on a Slurm cluster, and store each case as it ends')
    .argument('<job>', 'a job file, as for `run`')
    .addHelpText(
      'after',
      '\nThe same command resumes a sweep that was stopped.\n\nExample:\n  prolate sweep examples/ice-table.yaml --out out/ice',
    )
    .action(async (path: string, flags: Record<string, unknown>) => {
      const { sweep } = await import('./sweep/sweep');
      setStatus(await sweep(path, parseOptions(SWEEP_FIELDS, flags, flagName)));
    });

  addFlags(program.command('merge'), MERGE_FIELDS)
    .description('join the results of a sweep into one table, and name what is missing')
    .argument('<folders...>', 'of the sweep, or of its shards')
    .addHelpText('after', '\nExample:\n  prolate merge out/ice --out out/ice.csv')
    .action(async (folders: string[], flags: Record<string, unknown>) => {
      const { merge } = await import('./sweep/merge');
      setStatus(await merge(folders, parseOptions(MERGE_FIELDS, flags, flagName)));
    });

  program
    .command('schema')
    .description('print the JSON Schema of job files')
    .addHelpText('after', '\nExample:\n  prolate schema > job.schema.json')
    .action(() => {
      process.stdout.write(`${JSON.stringify(jobSchema(COMMANDS), null, 2)}\n`);
    });
  return program;
}

/** Runs the command line and returns its exit status: 0, 1 for a computation that failed, or 2 for bad input. */
export async function main(args: readonly string[]): Promise<number> {
  let status = 0;
  try {
    await buildProgram((own) => {
      status = own;
    }).parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    return status;
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return 0;
    const error =
      thrown instanceof CommanderError ? new InputError(thrown.message.replace(/^error: /, '')) : (thrown as Error);
    process.stderr.write(`prolate: ${error.name}: ${printable(error.message.replace(/\s*\n\s*/g, ' '))}\n`);
    return error instanceof ProlateError && error.code !== 'CONVERGENCE' ? 2 : 1;
  }
}
