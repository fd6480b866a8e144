import { Mesh } from "@prolate/geometry";
import { Point, Complex } from "@prolate/core";
import { TMatrix } from "@prolate/tmatrix";
export {
    type DecodeOptions,
    type DecodedText,
    FORMAT_LIMITS,
    type HologramOptions,
    type Holograms,
    type Material,
    type MeasurementFormat,
    type MeshFile,
    type Noted,
    type PositionOptions,
    type Positions,
    type Recording,
    type RecordingOptions,
    type TableOptions,
    type TextEncoding,
    type TmatH5,
    type TmatH5Options,
    type Uff,
    type UffFunction,
    type UffNode,
    type UffOptions,
    type UffPlace,
    decodeText,
    measurementFormat,
    readAcoularCalibration,
    readAcoularGeometry,
    readHologramTable,
    readMaterial,
    readObj,
    readPositionTable,
    readRecording,
    readSignalTable,
    readStl,
    readTmatH5,
    readUff,
    readWav,
    readYaml,
    uffHolograms,
    uffPositions,
    uffRecording,
    writeCsv,
    writeTmatH5,
};
declare const DECIMAL_MARKS: readonly [
    ".",
    ","
];
declare const DELIMITERS: readonly [
    "\t",
    ";",
    "|",
    ",",
    " "
];
type DecimalMark = (typeof DECIMAL_MARKS)[number];
interface DecodeOptions {
    readonly encoding?: TextEncoding;
}
interface DecodedText {
    readonly text: string;
    readonly encoding: TextEncoding;
    readonly isGuess: boolean;
}
type Delimiter = (typeof DELIMITERS)[number];
declare const FORMAT_LIMITS: Readonly<{
    maxTextBytes: 100000000;
    maxBinaryBytes: 1000000000;
    maxYamlBytes: 1000000;
    maxNesting: 32;
    maxColumns: 100000;
    maxTriangles: 1000000;
    maxMatrixEntries: 25000000;
    maxDamagedHdf5Files: 1200;
}>;
interface HologramOptions extends PositionOptions, PressureOptions {
    readonly frequency?: number;
}
interface Holograms extends Noted {
    readonly microphones: Point[];
    readonly holograms: {
        readonly frequency: number;
        readonly pressure: Complex[];
    }[];
}
declare const LENGTH_UNITS: readonly [
    "m",
    "cm",
    "mm"
];
interface Material extends Noted {
    readonly rangeUm: readonly [
        shortest: number,
        longest: number
    ];
    indexAt(wavelengthUm: number): Complex;
}
type MeasurementFormat = "wav" | "uff" | "xml" | "table";
interface MeshFile extends Noted {
    readonly mesh: Mesh;
}
interface Noted {
    readonly notes: string[];
}
interface PositionOptions extends TableOptions {
    readonly lengthUnit?: (typeof LENGTH_UNITS)[number];
}
interface Positions extends Noted {
    readonly positions: Point[];
}
interface PressureOptions {
    readonly phaseUnit?: "deg" | "rad";
    readonly referencePressure?: number;
}
interface Recording extends Noted {
    readonly channels: Float64Array[];
    readonly names: string[];
    readonly units: string[];
    readonly sampleRate: number | undefined;
}
interface RecordingOptions extends TableOptions {
    readonly name?: string;
}
interface TableOptions extends DecodeOptions {
    readonly delimiter?: Delimiter;
    readonly decimal?: DecimalMark;
}
type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
interface TmatH5 extends Noted {
    readonly tMatrices: TMatrix[];
    readonly name: string | undefined;
    readonly description: string | undefined;
}
interface TmatH5Options {
    readonly name?: string;
    readonly description?: string;
}
interface Uff extends Noted {
    readonly datasets: number[];
    readonly lengthUnitsPerMetre: number | undefined;
    readonly nodes: UffNode[];
    readonly functions: UffFunction[];
}
interface UffFunction {
    readonly title: string;
    readonly functionType: number;
    readonly response: UffPlace;
    readonly reference: UffPlace;
    readonly abscissa: Float64Array;
    readonly abscissaUnit: string;
    readonly step?: number;
    readonly re: Float64Array;
    readonly im?: Float64Array;
    readonly unit: string;
}
interface UffNode {
    readonly label: number;
    readonly position: Point;
    readonly system: number;
}
interface UffOptions {
    readonly allowTruncated?: boolean;
}
interface UffPlace {
    readonly name: string;
    readonly node: number;
    readonly direction: number;
}
declare function decodeText(bytes: Uint8Array, options?: DecodeOptions): DecodedText;
declare function measurementFormat(bytes: Uint8Array, name?: string): MeasurementFormat;
declare function readAcoularCalibration(bytes: Uint8Array, options?: DecodeOptions): {
    factors: number[];
} & Noted;
declare function readAcoularGeometry(bytes: Uint8Array, options?: DecodeOptions): Positions;
declare function readHologramTable(bytes: Uint8Array, options?: HologramOptions): Holograms;
declare function readMaterial(bytes: Uint8Array, options?: DecodeOptions): Material;
declare function readObj(bytes: Uint8Array, options?: DecodeOptions): MeshFile;
declare function readPositionTable(bytes: Uint8Array, options?: PositionOptions): Positions;
declare function readRecording(bytes: Uint8Array, options?: RecordingOptions): Recording;
declare function readSignalTable(bytes: Uint8Array, options?: TableOptions): Recording;
declare function readStl(bytes: Uint8Array, options?: DecodeOptions): MeshFile;
declare function readTmatH5(bytes: Uint8Array): Promise<TmatH5>;
declare function readUff(bytes: Uint8Array, options?: UffOptions): Uff;
declare function readWav(bytes: Uint8Array): Recording & {
    readonly sampleRate: number;
};
declare function readYaml(bytes: Uint8Array, options?: DecodeOptions): {
    value: unknown;
} & Noted;
declare function uffHolograms(uff: Uff): Holograms;
declare function uffPositions(uff: Uff, labels?: readonly number[]): Positions;
declare function uffRecording(uff: Uff): Recording & {
    readonly sampleRate: number;
    readonly nodes: number[];
};
declare function writeCsv(rows: readonly (readonly (string | number | undefined)[])[]): string;
declare function writeTmatH5(given: TMatrix | readonly TMatrix[], options?: TmatH5Options): Promise<Uint8Array>;
