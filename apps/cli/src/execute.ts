// One run of a command: check everything, compute, then write.

import { InputError, type ProgressListener } from '@prolate/core';
import { writeTmatH5 } from '@prolate/formats';
import { type Cases, checkRowCount, type Solved } from './commands/cases';
import type { Command, Job, PlotStyle } from './commands/command';
import type { InputFiles } from './input/files';
import { type NameOf, OUTPUT_FIELDS, parseOptions } from './input/options';
import { refuseUnused } from './input/rules';
import { checkDestinations, save } from './output/files';
import { formatFor, formatted } from './output/formats';
import { chooseAxes } from './output/plot-axes';
import { withProgress } from './output/progress';
import type { Table } from './output/table';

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

/** Refuses a table that would be too long, before any of it is made. */
function checkLength({ cases, fewerRows }: Job): void {
  checkRowCount(cases.count, fewerRows);
  let rows = 0;
  for (let index = 0; index < cases.count; index++) rows += cases.rowCount(index);
  checkRowCount(Math.ceil(rows), fewerRows);
}

/** The hardest are solved first, so that one past a limit is refused at once. */
function solveAll(cases: Cases, onProgress: ProgressListener): Solved[] {
  const hardness = Array.from({ length: cases.count }, (_, index) => cases.hardness(index));
  const solved = new Array<Solved>(cases.count);
  [...hardness.keys()]
    .sort((a, b) => hardness[b] - hardness[a])
    .forEach((index, done) => {
      solved[index] = cases.solve(index, (fraction) => onProgress((done + fraction) / cases.count));
      onProgress((done + 1) / cases.count);
    });
  return solved;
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
  checkLength(job);
  if (job.save?.varies)
    throw new InputError(`${nameOf('save')} stores one particle, so ${nameOf(job.save.varies)} must be one value`);
  const draw = plot === undefined ? undefined : plotterFor(job, plotY, plotScale, nameOf);
  checkDestinations({ [nameOf('out')]: out, [nameOf('plot')]: plot, [nameOf('save')]: job.save?.path }, files.paths);

  const solved = withProgress((onProgress) => solveAll(job.cases, onProgress));
  const table = { ...job, command: command.name, rows: solved.flatMap(({ rows }) => rows) };

  await save('table', out, formatted(table, format ?? formatFor(out) ?? 'table'));
  if (job.save)
    await save('T-matrix', job.save.path, [await writeTmatH5(solved.flatMap(({ tMatrix }) => tMatrix ?? []))]);
  if (plot !== undefined && draw) await save('plot', plot, [await draw(table)]);
}
