import { Point } from "@prolate/core";
export {
    type Body,
    type Chebyshev,
    type Cube,
    type Cylinder,
    type Direction,
    type Ellipsoid,
    type Extent,
    type Frame,
    type Generatrix,
    type InsideTest,
    type Mesh,
    type Orientation,
    type Outline,
    type Patch,
    type Prism,
    type Profile,
    type Shape,
    type Sphere,
    type Spheroid,
    type Superellipsoid,
    type SurfaceElement,
    type SurfaceResolution,
    type Symmetry,
    angleBetween,
    bodyOf,
    checkDirection,
    checkOrientation,
    checkPolarAngle,
    checkShape,
    cross,
    directionOf,
    dot,
    frameOf,
    intoFrame,
    orientationOf,
    scaleShape,
    shapeVolume,
    surfaceQuadrature,
    unitVector,
};
interface Body {
    readonly symmetry: Symmetry;
    readonly extent: Extent;
    readonly hasEdges: boolean;
    readonly isEllipsoid: boolean;
    readonly generatrix: Generatrix | undefined;
    readonly contains: InsideTest;
    irreduciblePatches(): Patch[];
    patches(): Patch[];
}
interface Chebyshev {
    readonly type: "chebyshev";
    readonly radius: number;
    readonly deformation: number;
    readonly order: number;
}
interface Cube {
    readonly type: "cube";
    readonly edge: number;
}
interface Cylinder {
    readonly type: "cylinder";
    readonly radius: number;
    readonly length: number;
}
interface Direction {
    readonly theta: number;
    readonly phi: number;
}
interface Ellipsoid {
    readonly type: "ellipsoid";
    readonly semiAxes: Point;
}
interface Extent {
    readonly inscribed: number;
    readonly circumscribed: number;
    readonly fromAxis: number;
    readonly fromEquator: number;
}
type Frame = readonly [
    x: Point,
    y: Point,
    z: Point
];
type Generatrix = {
    readonly type: "superellipse";
    readonly polar: number;
    readonly equatorial: number;
    readonly exponent: number;
} | {
    readonly type: "series";
    readonly coefficients: readonly number[];
} | Outline;
type InsideTest = (x: number, y: number, z: number) => boolean;
interface Mesh {
    readonly type: "mesh";
    readonly vertices: readonly Point[];
    readonly triangles: readonly (readonly [
        number,
        number,
        number
    ])[];
}
interface Orientation {
    readonly alpha: number;
    readonly beta: number;
    readonly gamma?: number;
}
interface Outline {
    readonly type: "outline";
    readonly points: readonly (readonly [
        rho: number,
        z: number
    ])[];
}
type Patch = (u: number, v: number) => SurfaceElement;
interface Prism {
    readonly type: "prism";
    readonly sides: number;
    readonly radius: number;
    readonly length: number;
}
interface Profile {
    readonly type: "profile";
    readonly radii: readonly number[];
}
type Shape = Sphere | Spheroid | Cylinder | Chebyshev | Profile | Outline | Ellipsoid | Superellipsoid | Cube | Prism | Mesh;
interface Sphere {
    readonly type: "sphere";
    readonly radius: number;
}
interface Spheroid {
    readonly type: "spheroid";
    readonly polar: number;
    readonly equatorial: number;
}
interface Superellipsoid {
    readonly type: "superellipsoid";
    readonly semiAxes: Point;
    readonly e: number;
    readonly n: number;
}
interface SurfaceElement {
    readonly point: Point;
    readonly normal: Point;
}
interface SurfaceResolution {
    readonly nodesPerRadian: number;
    readonly extraNodes?: number;
}
interface Symmetry {
    readonly rotation: number;
    readonly equatorialMirror: boolean;
    readonly verticalMirror: boolean;
}
declare function angleBetween(a: Point, b: Point): number;
declare function bodyOf(shape: Shape): Body;
declare function checkDirection(name: string, direction: Direction): Direction;
declare function checkOrientation(name: string, orientation: Orientation): Required<Orientation>;
declare function checkPolarAngle(name: string, theta: number): number;
declare function checkShape<Type extends Shape["type"] = Shape["type"]>(name: string, shape: Shape, types?: readonly Type[]): Extract<Shape, {
    type: Type;
}>;
declare function cross(a: Point, b: Point): Point;
declare function directionOf(vector: Point): Direction;
declare function dot(a: Point, b: Point): number;
declare function frameOf(orientation: Orientation): Frame;
declare function intoFrame(frame: Frame, vector: Point): Point;
declare function orientationOf(frame: Frame): Required<Orientation>;
declare function scaleShape(given: Shape, factor: number): Shape;
declare function shapeVolume(shape: Shape): number;
declare function surfaceQuadrature(patches: readonly Patch[], resolution: SurfaceResolution): SurfaceElement[];
declare function unitVector(direction: Direction): Point;
