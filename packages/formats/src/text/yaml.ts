import { checkLimit, describeValue, FormatError } from '@prolate/core';
import { type CST, LineCounter, Parser, parseDocument } from 'yaml';
import { FORMAT_LIMITS } from '../limits';
import { faultAt, type Noted } from '../reading';
import { type DecodeOptions, readText } from './decode';

/** The parser that makes tokens keeps its own stack, while the one that makes values recurses. */
function checkNesting(text: string): void {
  let level: (CST.Token | null | undefined)[] = [...new Parser().parse(text)].map((token) =>
    token.type === 'document' ? token.value : token,
  );
  for (let depth = 0; level.length > 0; depth++) {
    checkLimit('the depth of nesting', depth, FORMAT_LIMITS.maxNesting);
    level = level.flatMap((token) =>
      token && 'items' in token ? token.items.flatMap(({ key, value }) => [key, value]) : [],
    );
  }
}

/** Reads one YAML document, or JSON, which is YAML too. */
export function readYaml(bytes: Uint8Array, options?: DecodeOptions): { value: unknown } & Noted {
  const { text: given, notes } = readText(bytes, options, FORMAT_LIMITS.maxYamlBytes);
  // Text pasted from a web page or a word processor has no-break spaces, which YAML does not count as spaces.
  const text = given.replaceAll('\u00a0', ' ');
  checkNesting(text);
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, logLevel: 'error' });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem !== undefined) {
    const reason =
      problem.code === 'MULTIPLE_DOCS' ? 'a file holds one document, and a second starts here' : problem.message;
    const { line, col } = lines.linePos(problem.pos[0]);
    throw faultAt(line, col, `${reason}, in ${describeValue(text.split('\n')[line - 1])}`);
  }
  try {
    return { value: document.toJS(), notes };
  } catch (error) {
    throw new FormatError((error as Error).message);
  }
}
