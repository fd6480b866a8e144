/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Many complex numbers, stored as re, im, re, im, …; the tag keeps them from being taken for real ones. */
export interface ComplexArray {
  readonly type: 'complex';
  readonly data: Float64Array;
}

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

export function toComplex(z: number | Complex): Complex {
  return typeof z === 'number' ? { re: z, im: 0 } : z;
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** z times a real factor. */
export function scale(z: Complex, factor: number): Complex {
  return { re: z.re * factor, im: z.im * factor };
}

/** a / b by Smith's (1962) rule, which never forms |b|² and is plain real division when b is real. */
export function divide(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const slope = b.im / b.re;
    const size = b.re + b.im * slope;
    return { re: (a.re + a.im * slope) / size, im: (a.im - a.re * slope) / size };
  }
  const slope = b.re / b.im;
  const size = b.re * slope + b.im;
  return { re: (a.re * slope + a.im) / size, im: (a.im * slope - a.re) / size };
}

export function conjugate(z: Complex): Complex {
  return { re: z.re, im: 0 - z.im };
}

/** z·i^power for any integer power, exactly. */
export function timesPowerOfI(z: Complex, power: number): Complex {
  const re = power & 1 ? 0 - z.im : z.re;
  const im = power & 1 ? z.re : z.im;
  return power & 2 ? { re: 0 - re, im: 0 - im } : { re, im };
}

/** |z|. */
export function modulus(z: Complex): number {
  const square = z.re * z.re + z.im * z.im;
  // Math.hypot is ten times slower, so it is kept for the squares that leave the range of a double.
  if (square > 1e-290 && square < 1e290) return Math.sqrt(square);
  return z.im === 0 ? Math.abs(z.re) : Math.hypot(z.re, z.im);
}

/** The principal square root. On the negative real axis the sign of a zero imaginary part picks the side. */
export function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt(0.5 * modulus(z) + 0.5 * Math.abs(z.re));
  if (larger === 0) return { re: 0, im: z.im };
  const smaller = z.im / (2 * larger);
  if (z.re >= 0) return { re: larger, im: smaller };
  return { re: Math.abs(smaller), im: z.im < 0 || Object.is(z.im, -0) ? -larger : larger };
}

/** exp(i·angle). */
export function phasor(angle: number): Complex {
  return { re: Math.cos(angle), im: Math.sin(angle) };
}
