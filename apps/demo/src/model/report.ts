// What a page computes, as plain data that can leave a worker.

import type { Point } from '@prolate/core';
import type { TMatrix } from '@prolate/tmatrix';

export type Values = readonly number[] | Float64Array;
export type Cell = number | string;
export type Pair = readonly [number, number];

export interface Axis {
  /** With its unit in brackets. */
  readonly label: string;
  readonly isLog?: boolean;
  /** What lies outside it is clipped. A falling one reverses the axis. */
  readonly domain?: Pair;
}

export interface Series {
  readonly label: string;
  readonly x: Values;
  /** NaN leaves a gap. */
  readonly y: Values;
  readonly style?: 'line' | 'thin' | 'dashed' | 'faint' | 'dots' | 'stems';
  /** A place in the palette. Default: that of the series. */
  readonly color?: number;
  readonly band?: { readonly lower: Values; readonly upper: Values };
}

interface Titled {
  readonly title: string;
  readonly caption?: string;
  /** Of a wide screen. Default: half. */
  readonly width?: 'third' | 'full';
}

export interface Chart extends Titled {
  readonly type: 'chart';
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Values of x to mark with a line. */
  readonly rules?: readonly number[];
}

/** A level in decibels against an angle in degrees, anticlockwise from the right. */
export interface Pattern extends Titled {
  readonly type: 'pattern';
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** The direction in which the incident wave travels. */
  readonly incidence: number;
}

export interface HeatMap extends Titled {
  readonly type: 'map';
  /** The centres of the cells, at equal steps. */
  readonly x: Axis & { readonly values: Values };
  readonly y: Axis & { readonly values: Values };
  readonly color: Axis & { readonly domain: Pair; readonly isDiverging?: boolean };
  /** y runs fastest. NaN leaves a cell blank. */
  readonly values: Values;
  /** Whether x and y are lengths, to be drawn to one scale. */
  readonly isToScale?: boolean;
  readonly outlines?: readonly (readonly Pair[])[];
  /** A body that covers the blank cells. */
  readonly solid?: readonly Pair[];
}

/** Points and lines in space. Coordinates are right, up and towards the viewer of the maps, in metres. */
export interface Scene extends Titled {
  readonly type: 'scene';
  readonly axisNames: readonly string[];
  readonly parts: readonly {
    readonly label: string;
    readonly style: 'dots' | 'line' | 'arrow';
    readonly points: readonly Point[];
  }[];
}

export interface Table extends Titled {
  readonly type: 'table';
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  readonly digits: number;
}

export type Figure = Chart | Pattern | HeatMap | Scene | Table;

export interface Fact {
  readonly label: string;
  readonly value: Cell;
  readonly unit?: string;
  /** Default 6. */
  readonly digits?: number;
}

/** What can be saved. It becomes bytes only when it is asked for. */
export type Savable =
  { readonly type: 'text'; readonly text: string } | { readonly type: 't-matrix'; readonly tMatrix: TMatrix } | Figure;

export interface Report {
  /** The problem in a line, so that a result that outlives its settings still says what it is. */
  readonly subject: string;
  /** `code` prints the first. */
  readonly facts: readonly Fact[];
  /** The relative error, and a sentence on what it is the error of. */
  readonly error: { readonly value: number; readonly meaning: string };
  readonly notes?: readonly string[];
  readonly figures: readonly Figure[];
  readonly code: string;
  readonly files?: readonly { readonly name: string; readonly contents: Savable }[];
}
