// The types of simulation.mjs, for the demo.
type Point = readonly [number, number, number];
type Complex = { readonly re: number; readonly im: number };
export type Monopole = { readonly position: Point; readonly strength: Complex };

export const air: { readonly soundSpeed: number; readonly density: number };
export function planeAt(x: number): Point[];
export function lineArray(): Monopole[];
export function drivenPlate(frequency: number): Monopole[];
export function pressureOf(
  monopoles: readonly Monopole[],
  points: readonly Point[],
  frequency: number,
  soundSpeed?: number,
): Complex[];
export function withNoise(pressure: readonly Complex[], snrDb: number, seed: number): Complex[];
export function percentError(got: readonly Complex[], truth: readonly Complex[]): number;
