import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readJson } from './project.mjs';

const LICENCE_FILE = /^(licen[cs]e|copying|notices?|third-?party-?notice(?:s|text))([-._].*)?$/i;
const RULE = '-'.repeat(80);

const PREFACE = `Potamus includes the software below, each under its own licence.

A package that holds Electron has Electron's and Chromium's licences beside the executable, in LICENSE.electron.txt
and LICENSES.chromium.html. The rg program in @vscode/ripgrep is ripgrep, by Andrew Gallant, under the MIT licence
or the Unlicense. It includes PCRE2, by Philip Hazel and Zoltan Herczeg, under the BSD 3-clause licence.
hunspell-asm holds Hunspell, by László Németh and others, under the Mozilla Public License 1.1
(https://www.mozilla.org/MPL/1.1/). Its source is at https://github.com/hunspell/hunspell. It was compiled
with Emscripten, whose runtime, musl and libc++ it includes, by their authors, each under the MIT licence.
`;

/** The innermost package that holds a file, or undefined for one of our own. */
const packageFolderOf = (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replace(/^raw:/, ''))?.[0];

function noticeFor(folder) {
  const { name, version, license, author } = readJson(path.join(folder, 'package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled but states no licence.`);
  const withoutText = `By ${author?.name ?? author ?? 'its authors'}. The package holds no licence text of its own.`;
  return `${RULE}\n${name} ${version} (${license ?? 'see below'})\n\n${texts.join('\n\n') || withoutText}\n`;
}

/** The licence notices of the packages that `files` come from. The paths use `/` and are relative to `base`. */
export function thirdPartyNotices(base, files) {
  const folders = new Set(files.map(packageFolderOf).filter(Boolean));
  const notices = new Set([...folders].map((folder) => noticeFor(path.resolve(base, folder))));
  return [PREFACE, ...[...notices].sort()].join('\n');
}
