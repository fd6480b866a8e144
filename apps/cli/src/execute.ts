// One run of a command: check everything, compute, then write.

import { extname } from 'node:path';
import type { Command, Job, PlotStyle } from './commands/command';
import { refuseUnused } from './commands/sweep';
import type { InputFiles } from './input/files';
import { type NameOf, OUTPUT_FIELDS, parseOptions } from './input/options';
import { checkDestinations, writeAtomically } from './output/files';
import { FORMATTERS } from './output/formats';
import { chooseAxes } from './output/plot-axes';
import { withProgress } from './output/progress';
import type { Table } from './output/table';
import { printable } from './output/text';

/** Checks that the job can be plotted. The plotting libraries take longer to load than most jobs take to run. */
function plotterFor(
  job: Job,
  plotY: string | undefined,
  plotScale: PlotStyle['scale'],
  nameOf: NameOf,
): (table: Table) => Promise<string> {
  if (job.heatMap) {
    refuseUnused({ plotScale }, ['plotScale'], 'does not apply to a map', nameOf);
    const map = job.heatMap(plotY);
    return async () => (await import('./output/heat-map')).renderHeatMap(map());
  }
  const axes = chooseAxes(job, plotY, nameOf);
  const style = {
    scale: plotScale ?? job.plotStyle?.scale,
    band: axes.y === job.outputs[0] ? job.plotStyle?.band : undefined,
  };
  return async (table) => (await import('./output/plot')).renderPlot(table, axes, style);
}

export async function execute(
  command: Command,
  given: Record<string, unknown>,
  nameOf: NameOf,
  files: InputFiles,
): Promise<void> {
  const { format, out, plot, plotY, plotScale, ...options } = parseOptions(
    { ...command.fields, ...OUTPUT_FIELDS },
    given,
    nameOf,
  );
  if (plot === undefined) refuseUnused({ plotY, plotScale }, ['plotY', 'plotScale'], `needs ${nameOf('plot')}`, nameOf);
  const job = await command.prepare(options, nameOf, files);
  const { attachment } = job;
  const draw = plot === undefined ? undefined : plotterFor(job, plotY, plotScale, nameOf);
  checkDestinations(
    { [nameOf('out')]: out, [nameOf('plot')]: plot, ...(attachment && { [nameOf(attachment.key)]: attachment.path }) },
    files.paths,
  );

  const table = { ...job, command: command.name, rows: withProgress(job.compute) };

  const extension = extname(out ?? '').toLowerCase();
  const text = FORMATTERS[format ?? (extension === '.csv' ? 'csv' : extension === '.json' ? 'json' : 'table')](table);
  if (out === undefined) process.stdout.write(text);
  else save('table', out, text);
  if (attachment) save(attachment.what, attachment.path, await attachment.contents());
  if (plot !== undefined && draw) save('plot', plot, await draw(table));
}

function save(what: string, path: string, contents: string | Uint8Array): void {
  process.stderr.write(`The ${what} is in ${printable(writeAtomically(path, contents))}\n`);
}
