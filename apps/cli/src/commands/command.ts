import type { InputFiles } from '../input/files';
import type { Fields, NameOf, OptionsOf } from '../input/options';
import type { HeatMap } from '../output/heat-map-data';
import type { Column, InputColumn } from '../output/table';
import type { Cases } from './cases';

/** Checked options, and what computing them will give. */
export interface Job {
  readonly inputs: readonly InputColumn[];
  /** The first is the one that is plotted by default. */
  readonly outputs: readonly Column[];
  readonly cases: Cases;
  /** The options that can shorten a table, if that is not plain. */
  readonly fewerRows?: string;
  readonly plotStyle?: PlotStyle;
  /** In place of a line plot. It checks the quantity at once, and its result is called once the cases are solved. */
  readonly heatMap?: (quantity: string | undefined) => () => HeatMap;
  /** Where the T-matrices of the cases go. Those of several particles need a file each, which only a sweep gives them. */
  readonly save?: { readonly path: string; readonly varies?: string };
}

export interface PlotStyle {
  readonly scale?: 'linear' | 'log';
  /** The columns between which the first output is uncertain. */
  readonly band?: readonly [lower: string, upper: string];
}

export interface Command<Given extends Fields = Fields> {
  readonly name: string;
  readonly summary: string;
  /** Flags that work as they stand. */
  readonly example: string;
  /** One named `file` is the argument of the command. */
  readonly fields: Given;
  /** Checks the options against each other, and reads the files that they name. */
  prepare(options: OptionsOf<Given>, nameOf: NameOf, files: InputFiles): Job | Promise<Job>;
}
