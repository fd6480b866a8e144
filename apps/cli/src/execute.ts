// One run of a command: check everything, compute, then write.

import { extname } from 'node:path';
import type { Command } from './commands/command';
import { refuseUnused } from './commands/sweep';
import { type NameOf, OUTPUT_FIELDS, parseOptions } from './input/options';
import { checkDestinations, writeAtomically } from './output/files';
import { FORMATTERS } from './output/formats';
import { chooseAxes } from './output/plot-axes';
import { withProgress } from './output/progress';
import { printable } from './output/text';

/** @param jobPath the file that the options came from, which no output may overwrite. */
export async function execute(
  command: Command,
  given: Record<string, unknown>,
  nameOf: NameOf,
  jobPath?: string,
): Promise<void> {
  const { format, out, plot, plotY, plotScale, ...options } = parseOptions(
    { ...command.fields, ...OUTPUT_FIELDS },
    given,
    nameOf,
  );
  if (plot === undefined) refuseUnused({ plotY, plotScale }, ['plotY', 'plotScale'], `needs ${nameOf('plot')}`, nameOf);
  const job = command.prepare(options, nameOf);
  const axes = plot === undefined ? undefined : chooseAxes(job, plotY, nameOf);
  checkDestinations({ [nameOf('out')]: out, [nameOf('plot')]: plot }, jobPath);

  const table = { ...job, command: command.name, rows: withProgress(job.compute) };

  const extension = extname(out ?? '').toLowerCase();
  const text = FORMATTERS[format ?? (extension === '.csv' ? 'csv' : extension === '.json' ? 'json' : 'table')](table);
  if (out === undefined) process.stdout.write(text);
  else save('table', out, text);
  if (plot !== undefined && axes !== undefined) {
    // The plotting libraries take longer to load than most jobs take to run.
    const { renderPlot } = await import('./output/plot');
    save('plot', plot, renderPlot(table, axes, plotScale));
  }
}

function save(what: string, path: string, text: string): void {
  process.stderr.write(`The ${what} is in ${printable(writeAtomically(path, text))}\n`);
}
