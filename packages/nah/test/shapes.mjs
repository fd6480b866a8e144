/** Points spread evenly over a sphere, on a Fibonacci spiral. */
export const ball = (count, radius, center = [0, 0, 0]) =>
  Array.from({ length: count }, (_, i) => {
    const [z, phi] = [(2 * i + 1) / count - 1, i * Math.PI * (3 - Math.sqrt(5))];
    const across = Math.sqrt(1 - z * z);
    return [across * Math.cos(phi), across * Math.sin(phi), z].map((part, axis) => center[axis] + radius * part);
  });

export const monopole = (position, re = 1, im = 0) => ({ position, strength: { re, im } });
