/** Maps over one grid, side by side. */
export interface HeatMap {
  readonly title: string;
  /** Across, then up. */
  readonly axes: readonly { readonly label: string; readonly lines: readonly number[] }[];
  /** Places to mark. */
  readonly dots: readonly (readonly number[])[];
  /** The second axis runs fastest. NaN leaves a cell blank. */
  readonly panels: readonly { readonly title: string; readonly values: readonly number[] }[];
}

export const MAX_PANELS = 24;
