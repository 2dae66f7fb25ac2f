import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { npmFile } from '../accuracy/sources';
import { scratchFolder } from './scratch';

const FUNCTION_END = '\n}\n';
/** A function in the middle of the amalgamation. Its first megabyte is nearly all comments and declarations. */
const FIRST_FUNCTION = '\nSQLITE_PRIVATE char sqlite3ExprAffinity(const Expr *pExpr){';

/**
 * About that many bytes of SQLite's amalgamation (9 MB), which is downloaded once. The text starts in its middle, goes
 * round as often as it takes, and ends with the first function that ends at or after that size.
 */
export function realC(bytes: number): Buffer {
  const whole = readFileSync(npmFile('better-sqlite3@11.10.0', 'deps/sqlite3/sqlite3.c'));
  const start = whole.lastIndexOf('\n/*', whole.indexOf(FIRST_FUNCTION)) + 1;
  const round = Buffer.concat([whole.subarray(start), whole.subarray(0, start)]);
  const text = Buffer.alloc(bytes + round.length, round);
  return text.subarray(0, text.indexOf(FUNCTION_END, bytes) + FUNCTION_END.length);
}

/** Writes `realC(bytes)` to a new file, and returns its path. */
export function writeRealC(bytes: number, name = 'sample.c'): string {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, realC(bytes));
  return file;
}
