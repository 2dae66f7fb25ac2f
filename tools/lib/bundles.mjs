import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { filesUnder, inProject, root } from './project.mjs';

export const PAGE_ENTRY = 'src-renderer/main.tsx';

/** `import text from './file.ext?raw'` */
const rawText = {
  name: 'raw-text',
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, async ({ path: request, resolveDir, kind }) => {
      const found = await build.resolve(request.replace(/\?raw$/, ''), { resolveDir, kind });
      if (found.errors.length > 0) return { errors: found.errors };
      return { path: path.relative(root, found.path), namespace: 'raw' };
    });
    build.onLoad({ filter: /./, namespace: 'raw' }, (file) => ({
      contents: readFileSync(inProject(file.path)),
      loader: 'text',
    }));
  },
};

/**
 * esbuild makes a chunk for each set of `import()` targets that share code, which would cut what start-up needs into
 * dozens of files, each a request to main. When every target also imports the entry point, all of that is one chunk.
 */
const oneStartupChunk = (entry) => ({
  name: 'one-startup-chunk',
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ path: request, resolveDir, kind }) => {
      if (kind !== 'dynamic-import') return undefined;
      if (request.endsWith('?raw')) {
        return { path: path.relative(root, path.resolve(resolveDir, request)), namespace: 'lazy' };
      }
      const found = await build.resolve(request, { resolveDir, kind: 'import-statement' });
      if (found.errors.length > 0) return { errors: found.errors };
      return { path: path.relative(root, found.path), namespace: 'lazy' };
    });
    build.onLoad({ filter: /./, namespace: 'lazy' }, (file) => {
      const target = JSON.stringify(inProject(file.path));
      const lines = [`import ${JSON.stringify(inProject(entry))};`, `export * from ${target};`];
      if (file.path.endsWith('?raw') || /^export default /m.test(readFileSync(inProject(file.path), 'utf8'))) {
        lines.push(`export { default } from ${target};`);
      }
      return { contents: lines.join('\n'), resolveDir: root };
    });
  },
});

/** What CodeMirror has no option for, and what is put in its place. Each shortens a frame of scrolling or typing. */
const VIEW_TUNING = {
  // The pixels drawn beyond the visible text. Its own margin is more than a screenful.
  '1000 /* VP.Margin */': '400',
  '250 /* VP.MaxCoverMargin */': '100',
  // Whether the gutters leave the page while they are updated. They would then be styled and laid out afresh.
  'vpOverlap < (vpB.to - vpB.from) * 0.8': 'false',
  // Plain typing neither locks the text's height, which would restyle it, nor has it measured. See `keep-layout.ts`.
  'this.tile.dom.style.height = this.view':
    'if (!this.view.layoutKeeper?.hasOnlyTyped) this.tile.dom.style.height = this.view',
  'let changed = this.viewState.measure();': 'let changed = this.layoutKeeper?.holds() ? 0 : this.viewState.measure();',
};

const tunedView = {
  name: 'tuned-view',
  setup(build) {
    build.onLoad({ filter: /@codemirror[\\/]view[\\/]dist[\\/]index\.js$/ }, (file) => {
      let contents = readFileSync(file.path, 'utf8');
      for (const [original, tuned] of Object.entries(VIEW_TUNING)) {
        if (!contents.includes(original)) return { errors: [{ text: `CodeMirror no longer has ${original}` }] };
        contents = contents.replaceAll(original, tuned);
      }
      return { contents };
    });
  },
};

const ENCODING_TABLES = 'node_modules/iconv-lite/encodings/tables';

/** Half a megabyte that iconv-lite reads only for East Asian text. */
const separateEncodingTables = {
  name: 'separate-encoding-tables',
  setup(build) {
    build.onResolve({ filter: /^\.\/tables\/.+\.json$/ }, ({ path: request, importer }) =>
      importer.includes('iconv-lite') ? { path: request, external: true } : undefined,
    );
  },
};

/** Large libraries that most launches never use. Each is one file, which all the Node bundles share. */
const SEPARATE_LIBRARIES = {
  '@xmldom/xmldom': 'lib-xmldom',
  acorn: 'lib-acorn',
  chardet: 'lib-chardet',
  editorconfig: 'lib-editorconfig',
  'iconv-lite': 'lib-iconv',
  'vscode-oniguruma': 'lib-oniguruma',
  'vscode-textmate': 'lib-textmate',
  yauzl: 'lib-yauzl',
};

const separateLibraries = {
  name: 'separate-libraries',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path: request }) =>
      Object.hasOwn(SEPARATE_LIBRARIES, request)
        ? { path: `./${SEPARATE_LIBRARIES[request]}.js`, external: true }
        : undefined,
    );
  },
};

const common = {
  absWorkingDir: root,
  bundle: true,
  write: false,
  metafile: true,
  sourcemap: 'linked',
  sourcesContent: false,
  // Names are kept so that a stack trace in a bug report can be read without its map.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  logLevel: 'warning',
  plugins: [rawText],
};

export const forNode = {
  ...common,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  // The UMD build of jsonc-parser hides its requires from a bundler.
  mainFields: ['module', 'main'],
  // Code that is compiled from a cache cannot use the real `import()`.
  supported: { 'dynamic-import': false },
  external: ['electron', '@vscode/ripgrep', '@napi-rs/xattr', '@lydell/node-pty'],
  inject: [inProject('tools/lib/no-asar.cjs')],
  loader: { '.wasm': 'binary' },
};

const forBrowser = {
  ...common,
  platform: 'browser',
  target: 'chrome130',
  loader: { '.wasm': 'binary', '.ttf': 'file', '.woff2': 'file', '.svg': 'file', '.png': 'file' },
  assetNames: 'assets/[name]-[hash]',
};

const named = (entries) =>
  Object.entries(entries)
    .map(([out, file]) => ({ in: inProject(file), out }))
    .filter((entry) => existsSync(entry.in));

const endingIn = (folder, suffix, outSuffix = '') =>
  filesUnder(inProject(folder))
    .filter((file) => file.endsWith(suffix))
    .map((file) => ({ in: file, out: path.basename(file, suffix) + outSuffix }));

/** The esbuild options of each kind of bundle. Entry points are found by name, so adding one needs no change here. */
export function bundles() {
  return [
    {
      ...forNode,
      plugins: [separateEncodingTables],
      outdir: 'dist',
      entryPoints: Object.entries(SEPARATE_LIBRARIES).map(([name, out]) => ({ in: name, out })),
    },
    {
      ...forNode,
      plugins: [...forNode.plugins, separateLibraries],
      outdir: 'dist',
      entryPoints: [
        ...named({ main: 'src-main/app/main.ts', cli: 'src-main/cli/cli.ts' }),
        ...endingIn('src-main', '.entry.ts'),
      ],
    },
    {
      ...forBrowser,
      format: 'cjs',
      external: ['electron'],
      outdir: 'dist',
      entryPoints: named({ preload: 'src-renderer/preload.ts' }),
    },
    {
      ...forBrowser,
      format: 'esm',
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
      outdir: 'dist/renderer',
      entryPoints: named({ main: PAGE_ENTRY }),
      // Each chunk would get a copy of all styles, so `pageStyles` bundles them instead.
      loader: { ...forBrowser.loader, '.css': 'empty' },
      plugins: [oneStartupChunk(PAGE_ENTRY), ...forBrowser.plugins, tunedView],
    },
    {
      ...forBrowser,
      format: 'iife',
      outdir: 'dist/renderer',
      entryPoints: endingIn('src-renderer', '.worker.ts', '.worker'),
    },
  ].filter((bundle) => bundle.entryPoints.length > 0);
}

/** The options for one style sheet made of these files. */
export const pageStyles = (files) => ({
  ...forBrowser,
  stdin: { contents: files.map((file) => `@import "./${file}";`).join('\n'), loader: 'css', resolveDir: root },
  outfile: 'dist/renderer/main.css',
});

/** The TypeScript server finds its parts by their paths, so they are copied and not bundled. */
function typeScriptServer() {
  const isNeeded = (name) => /^(lib\b.*\.d\.ts|typescript\.js|_tsserver\.js|typesMap\.json|watchGuard\.js)$/.test(name);
  const library = readdirSync(inProject('node_modules/typescript/lib')).filter(isNeeded);
  const files = [
    'typescript-language-server/package.json',
    'typescript-language-server/lib/cli.mjs',
    'typescript/package.json',
    ...library.map((name) => `typescript/lib/${name}`),
  ];
  return [
    ...files.map((file) => [`node_modules/${file}`, `servers/${file}`]),
    ['src-main/hosts/language-servers/tsserver.cjs', 'servers/typescript/lib/tsserver.js'],
  ];
}

/** Prettier loads its parsers and a project's plugins with the real `import()`, so it is not bundled. */
function prettierFiles() {
  const folder = 'node_modules/prettier';
  const plugins = filesUnder(inProject(folder, 'plugins')).filter((file) => file.endsWith('.mjs'));
  const names = [
    'index.cjs',
    'index.mjs',
    'doc.js',
    'doc.mjs',
    ...plugins.map((file) => `plugins/${path.basename(file)}`),
  ];
  return names.map((name) => [`${folder}/${name}`, `prettier/${name}`]);
}

/** Files that go into dist/ as they are, as `[source, name in dist]`. */
export const copiedFiles = () => [
  ...filesUnder(inProject(ENCODING_TABLES)).map((file) => [path.relative(root, file), `tables/${path.basename(file)}`]),
  ...typeScriptServer(),
  ...prettierFiles(),
  ...['aff', 'dic'].flatMap((ending) => [
    [`node_modules/dictionary-en/index.${ending}`, `dictionaries/en_US.${ending}`],
    [`node_modules/dictionary-en-gb/index.${ending}`, `dictionaries/en_GB.${ending}`],
  ]),
  ['tools/package/icons/256x256.png', 'icon.png'],
  ['node_modules/vscode-oniguruma/release/onig.wasm', 'onig.wasm'],
  // editorconfig's parser reads this from the folder of whichever bundle holds it.
  ['node_modules/@one-ini/wasm/one_ini_bg.wasm', 'one_ini_bg.wasm'],
];
