import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { syntaxesEvents, syntaxesService } from '../../src-shared/protocol/syntaxes';
import { readSchemaFile } from '../../src-shared/syntax/schema/read-schema-file';
import { writeFileAtomically } from '../base/files/atomic-write';
import { readTextFile } from '../base/files/read-text-file';
import type { Session } from '../session';
import { catalogueOf } from './live-catalogue';
import { MAX_SCHEMA_MB } from './schema-files';
import { userSchemaFolder } from './schema-folders';
import { serveLabelIndex } from './serve-label-index';

export function serveSyntaxes(session: Session): void {
  const { app, front, owned, windowId } = session;
  serveLabelIndex(session);
  const catalogue = catalogueOf(app);
  if (windowId !== null) catalogue.watch();
  owned.add(catalogue.onDidChange(() => front.notifier(syntaxesEvents).changed(catalogue.index)));
  owned.add(
    front.serve(syntaxesService, {
      index: () => catalogue.index,
      language: (id) => catalogue.languageAsJson(id),
      check(path, text) {
        if (text.length > MAX_SCHEMA_MB * 2 ** 20) throw new Error(`A schema may not exceed ${MAX_SCHEMA_MB} MB`);
        const file = readSchemaFile(path, text);
        return file.kind === 'other' ? [] : catalogue.current.check(file);
      },
      async readScheme(path) {
        const { kind, scheme, diagnostics } = readSchemaFile(path, await readTextFile(path), true);
        if (scheme) return scheme;
        const fault = kind === 'scheme' && diagnostics.find(({ severity }) => severity === 'error');
        throw new Error(fault ? `${path}: ${fault.message}` : `${path} is not a colour scheme`);
      },
      readUserFile(name) {
        const path = join(userSchemaFolder(app), name);
        return existsSync(path) ? readTextFile(path) : null;
      },
      async writeUserFile(name, text) {
        const path = join(userSchemaFolder(app), name);
        await mkdir(dirname(path), { recursive: true });
        await (text === null ? rm(path, { force: true }) : writeFileAtomically(path, text));
        catalogue.refresh();
      },
    }),
  );
}
