// A mode painted on its spheroid: each pixel's line of sight is followed to the surface.

import type { SpheroidalMode } from '@prolate/spheroidal-3d';
import { largestSize, linspace, radians } from '../../model/numbers';
import type { HeatMap, Pair } from '../../model/report';

const PIXELS = 320;
/** Of the axis towards the viewer. */
const [COS, SIN] = [Math.cos(radians(25)), Math.sin(radians(25))];

export function modeOnSurface(mode: SpheroidalMode, xi: number): HeatMap {
  const [polar, equatorial] = [xi, Math.sqrt(xi * xi + (mode.kind === 'prolate' ? -1 : 1))];
  const [halfWidth, halfHeight] = [Math.hypot(polar * COS, equatorial * SIN), equatorial];
  const reach = 1.06 * Math.max(halfWidth, halfHeight);
  const across = linspace(-reach, reach, PIXELS);
  const up = across.filter((v) => Math.abs(v) <= Math.max(1.06 * halfHeight, reach / 2));

  // At the depth w towards the viewer, z = u·cos + w·sin, x = w·cos − u·sin and y = v.
  const quadratic = (SIN / polar) ** 2 + (COS / equatorial) ** 2;
  const hits = across.flatMap((u) =>
    up.map((v) => {
      const linear = u * COS * SIN * (polar ** -2 - equatorial ** -2);
      const constant = ((u * COS) / polar) ** 2 + ((u * SIN) ** 2 + v * v) / equatorial ** 2 - 1;
      const w = (Math.sqrt(linear * linear - quadratic * constant) - linear) / quadratic;
      return { eta: Math.max(-1, Math.min(1, (u * COS + w * SIN) / polar)), phi: Math.atan2(v, w * COS - u * SIN) };
    }),
  );
  const { value } = mode.angular(hits.map(({ eta }) => eta || 0));
  const values = hits.map(({ phi }, i) => value[i] * Math.cos(mode.m * phi));
  const peak = largestSize(values);

  const turn = linspace(-Math.PI, Math.PI, 121);
  const silhouette = turn.map((t): Pair => [halfWidth * Math.cos(t), halfHeight * Math.sin(t)]);
  const rings = [-0.8, -0.4, 0, 0.4, 0.8].map((eta) => {
    const [z, radius] = [polar * eta, equatorial * Math.sqrt(1 - eta * eta)];
    return turn
      .filter((phi) => (z * SIN) / polar ** 2 + (radius * Math.cos(phi) * COS) / equatorial ** 2 > 0)
      .map((phi): Pair => [z * COS - radius * Math.cos(phi) * SIN, radius * Math.sin(phi)]);
  });
  return {
    type: 'map',
    title: 'The mode on its spheroid',
    caption: `The surface ξ = ${xi}, with its axis turned 25° towards you. The rings are 0.4 apart in η.`,
    x: { label: 'Across (focal lengths)', values: across },
    y: { label: 'Up (focal lengths)', values: up },
    color: { label: 'S(η)·cos mφ', domain: [-peak, peak], isDiverging: true },
    values,
    isToScale: true,
    outlines: [silhouette, ...rings],
  };
}
