import type { ProgressListener } from '@prolate/core';
import type { Fields, NameOf, OptionsOf } from '../input/options';
import type { Column, Row } from '../output/table';

/** Checked options, and what computing them will give. */
export interface Job {
  readonly inputs: readonly InputColumn[];
  /** The first is the one that is plotted by default. */
  readonly outputs: readonly Column[];
  readonly compute: (onProgress: ProgressListener) => Row[];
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
  readonly fields: Given;
  /** Checks the options against each other. It computes nothing. */
  prepare(options: OptionsOf<Given>, nameOf: NameOf): Job;
}
