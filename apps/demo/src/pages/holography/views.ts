// The array as a picture, and levels as maps that are all seen from the array towards the source.

import { type Complex, modulus, type Point } from '@prolate/core';
import { cross, dot } from '@prolate/geometry';
import type { PlaneGrid } from '@prolate/nah';
import { decibels, extent, rounded } from '../../model/numbers';
import type { HeatMap, Pair, Scene } from '../../model/report';
import type { Measurement } from './measurement';

const [REFERENCE_PRESSURE, SHOWN_DECIBELS] = [2e-5, 30];

export function levelsOf(pressures: readonly Complex[]): number[] {
  return pressures.map((p) => decibels((modulus(p) / REFERENCE_PRESSURE) ** 2 / 2));
}

export function levelRange(levels: readonly number[]): Pair {
  const [low, high] = extent(levels);
  return [Math.max(low, high - SHOWN_DECIBELS), high];
}

/** 1 if the first axis of the plane runs to the right for a viewer behind the array, and −1 if to the left. */
function handedness({ plane: { axes, normal } }: Measurement): number {
  return Math.sign(dot(cross(axes[0], axes[1]), normal));
}

export function levelMap(
  measurement: Measurement,
  { lines }: PlaneGrid,
  title: string,
  values: readonly number[],
  domain: Pair,
): HeatMap {
  const [x, y] = lines.map((line, i) => ({ label: `${measurement.plane.axisNames[i]} (m)`, values: line }));
  const [left, right] = extent(x.values);
  return {
    type: 'map',
    title,
    width: 'third',
    x: { ...x, domain: handedness(measurement) > 0 ? [left, right] : [right, left] },
    y,
    color: { label: 'Level (dB re 20 µPa)', domain },
    values,
    isToScale: true,
  };
}

/** Each cell has the level of the nearest microphone, if one is near. */
export function measuredLevels({ microphones, pressure, plane }: Measurement, { points }: PlaneGrid): number[] {
  const levels = levelsOf(pressure);
  return points.map(([x, y, z]) => {
    const squares = microphones.map(([a, b, c]) => (a - x) ** 2 + (b - y) ** 2 + (c - z) ** 2);
    const nearest = squares.reduce((best, square, i) => (square < squares[best] ? i : best), 0);
    return squares[nearest] < plane.spacing ** 2 ? levels[nearest] : Number.NaN;
  });
}

export function geometryScene(measurement: Measurement, distance: number, length: number, axis: Point): Scene {
  const { microphones, center, plane } = measurement;
  const sign = handedness(measurement);
  const local = (point: Point): Point => [
    sign * dot(point, plane.axes[0]),
    dot(point, plane.axes[1]),
    dot(point, plane.normal),
  ];
  const fromCenter = (direction: Point, step: number): Point =>
    local([center[0] + step * direction[0], center[1] + step * direction[1], center[2] + step * direction[2]]);
  const { lines, points: corners } = plane.grid({ distance, count: 2 });
  const size = Math.max(...lines.map(([low, high]) => high - low));
  const [first, second] = plane.axisNames;
  return {
    type: 'scene',
    title: 'Geometry',
    width: 'third',
    caption: `The maps are seen along the arrow, with ${first} rising to the ${sign > 0 ? 'right' : 'left'} and ${second} upward. The source is ${rounded(100 * plane.centerDistance, 3)} cm behind the array.`,
    axisNames: ['right (m)', 'up (m)', 'towards the viewer (m)'],
    parts: [
      { label: 'microphones', style: 'dots', points: microphones.map(local) },
      { label: 'source', style: 'line', points: [-length / 2, length / 2].map((step) => fromCenter(axis, step)) },
      { label: 'map', style: 'line', points: [0, 1, 3, 2, 0].map((i) => local(corners[i])) },
      {
        label: 'view',
        style: 'arrow',
        points: [0.75, 0.33].map((share) => fromCenter(plane.normal, plane.centerDistance + share * size)),
      },
    ],
  };
}
