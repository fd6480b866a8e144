import type { ProgressListener } from '@prolate/core';
import type { InputFiles } from '../input/files';
import type { Fields, NameOf, OptionsOf } from '../input/options';
import type { HeatMap } from '../output/heat-map-data';
import type { Column, Row } from '../output/table';

/** Checked options, and what computing them will give. */
export interface Job {
  readonly inputs: readonly InputColumn[];
  /** The first is the one that is plotted by default. */
  readonly outputs: readonly Column[];
  readonly compute: (onProgress: ProgressListener) => Row[];
  readonly plotStyle?: PlotStyle;
  /** In place of a line plot. It checks the quantity at once, and its result is called after `compute`. */
  readonly heatMap?: (quantity: string | undefined) => () => HeatMap;
  /** A further file, which is made after `compute`. */
  readonly attachment?: {
    readonly key: string;
    readonly path: string;
    readonly what: string;
    contents(): Promise<Uint8Array>;
  };
}

export interface PlotStyle {
  readonly scale?: 'linear' | 'log';
  /** The columns between which the first output is uncertain. */
  readonly band?: readonly [lower: string, upper: string];
}

export interface InputColumn extends Column {
  /** How many values it takes; infinite if they are computed, as the nodes of a rule are. */
  readonly count: number;
  readonly isNumeric: boolean;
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
