import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Every script's thread holds its own copy of the source and of each module that it loads.
const source = readFileSync('dist/script-worker.js', 'utf8');

test("the source of a script's thread fits in a byte a character", () => {
  expect(source.match(/.{0,30}[\u0100-\uffff]/g)).toBeNull();
});

test("a script's thread starts without the modules that few scripts need", () => {
  expect(source.includes('require("node:crypto")')).toBe(false);
  expect(source.includes('require("./lib-acorn.js")')).toBe(true);
});
