import { checkLimit, FormatError, type Point } from '@prolate/core';
import type { Mesh } from '@prolate/geometry';
import { FORMAT_LIMITS } from '../limits';
import type { Noted } from '../reading';

export interface MeshFile extends Noted {
  /** In the file's own unit, which it does not name. Solvers check that it is closed and faces outward. */
  readonly mesh: Mesh;
}

/** Gathers triangles, and joins corners that have the same coordinates. */
export class MeshBuilder {
  private readonly indexOf = new Map<string, number>();
  private readonly vertices: Point[] = [];
  private readonly triangles: [number, number, number][] = [];
  private collapsed = 0;

  add(corners: readonly Point[]): void {
    if (new Set(corners.map(String)).size < 3) {
      this.collapsed++;
      return;
    }
    const [a, b, c] = corners.map((corner) => {
      const key = String(corner);
      if (!this.indexOf.has(key)) this.indexOf.set(key, this.vertices.push(corner) - 1);
      return this.indexOf.get(key) as number;
    });
    checkLimit('the number of triangles', this.triangles.push([a, b, c]), FORMAT_LIMITS.maxTriangles);
  }

  finish(notes: string[]): MeshFile {
    const { vertices, triangles, collapsed } = this;
    if (triangles.length === 0) throw new FormatError('the file has no triangle');
    if (collapsed > 0) notes.push(`${collapsed} triangles with two corners in one place were left out.`);
    return { mesh: { type: 'mesh', vertices, triangles }, notes };
  }
}
