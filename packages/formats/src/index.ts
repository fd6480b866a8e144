export { type DecodedText, decodeText, type TextEncoding } from './text/decode';
