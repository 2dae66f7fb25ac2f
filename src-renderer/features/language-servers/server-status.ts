import { oncePer } from '../../../src-shared/base/once-per';
import { nameOf } from '../../../src-shared/base/paths';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { trustOf } from '../../../src-shared/core/trust';
import { languageServersOf, type Need } from '../../../src-shared/language/servers/language-servers';
import { SERVERS_PAGE } from '../../../src-shared/language/servers/settings';
import type { ServerSpec } from '../../../src-shared/syntax/model';
import type { IndicatorLook } from '../../../src-shared/ui-model/bars';
import type { PickItem } from '../../../src-shared/ui-model/interaction';
import type { Workbench } from '../../shell/workbench';
import { describeAbsence, describeServer, type StateWords } from './describe-state';

interface Action extends PickItem {
  run(): unknown;
}

/** The servers of the file in front, as the status bar shows them. */
export class ServerStatus {
  private readonly servers;

  constructor(private readonly workbench: Workbench) {
    this.servers = languageServersOf(workbench);
  }

  look(): IndicatorLook | null {
    const { installable } = this;
    if (installable) {
      const { name, npm } = installable;
      const tooltip = `${name} is not installed. Click to download ${npm} from npm into your user folder.`;
      return { text: `$(cloud-download) Install ${name}`, tooltip };
    }
    const shown = this.shownNeeds.map((need) => ({ name: need.spec.name, ...this.describe(need) }));
    if (shown.length === 0) return null;
    const wordsWithout = (known?: string): string =>
      shown
        .map(({ icon, name, brief }) =>
          `$(${icon}) ${[name !== known && name, brief].filter(Boolean).join(': ')}`.trim(),
        )
        .join('  ');
    const syntaxId = this.workbench.documents.active.value?.syntaxId.value ?? '';
    return {
      // The next field names the language.
      text: wordsWithout(syntaxesOf(this.workbench).summary(syntaxId)?.name),
      spoken: wordsWithout(),
      tooltip: shown.map(({ full }) => full).join('\n'),
    };
  }

  /** The file's only server, if it is missing and npm has it. */
  get installable(): ServerSpec | null {
    const [only, ...others] = this.shownNeeds;
    return only?.kind === 'missing' && only.spec.npm && others.length === 0 ? only.spec : null;
  }

  async install(): Promise<void> {
    const { installable: spec, servers } = this;
    // The user may have installed it meanwhile.
    await servers.lookAgain();
    if (spec && servers.locate(spec) === null) await servers.install(spec);
  }

  async offerActions(): Promise<void> {
    const { interaction, options } = this.workbench;
    await this.servers.lookAgain();
    const chosen = await interaction.pick<Action>({
      title: 'Language Server',
      items: [
        ...this.needs.flatMap((need) => this.actionsFor(need)),
        { label: 'Options…', icon: 'settings-gear', run: () => void options.show(SERVERS_PAGE) },
      ],
    });
    await chosen?.run();
  }

  async restart(): Promise<void> {
    for (const need of this.needs) this.servers.serverFor(need)?.restart();
    await this.servers.lookAgain();
    for (const need of this.needs)
      if (need.kind !== 'wanted') this.workbench.interaction.status(this.describe(need).full);
  }

  private get needs(): Need[] {
    const document = this.workbench.documents.active.value;
    return document ? this.servers.needsOf(document) : [];
  }

  private get shownNeeds(): Need[] {
    return this.needs.filter(({ kind }) => kind !== 'off' && kind !== 'covered');
  }

  private describe(need: Need): StateWords {
    const server = this.servers.serverFor(need);
    if (server) return describeServer(server);
    return describeAbsence(need.spec, need.kind === 'wanted' ? { kind: 'looking' } : need);
  }

  private actionsFor(need: Need): Action[] {
    const { workbench, servers } = this;
    const { name, npm, install } = need.spec;
    const description = this.describe(need).full;
    const server = servers.serverFor(need);
    if (server) {
      return [
        { label: `Restart ${name}`, description, icon: 'refresh', run: () => server.restart() },
        { label: `Show the Log of ${name}`, icon: 'output', run: () => workbench.output.show(server.log) },
      ];
    }
    if (need.kind === 'untrusted') {
      const run = (): Promise<void> => trustOf(workbench).grant(need.folder);
      return [
        { label: `Trust ${nameOf(need.folder)} and Start ${name}`, description: need.folder, icon: 'shield', run },
      ];
    }
    if (need.kind === 'missing' && npm) {
      const run = (): Promise<void> => servers.install(need.spec);
      const from = `Downloads ${npm} from npm into your user folder`;
      return [{ label: `Install ${name}`, description: from, icon: 'cloud-download', run }];
    }
    if (need.kind === 'missing' && install) {
      const run = (): Promise<void> => workbench.native.writeClipboard(install);
      return [{ label: `Copy How to Get ${name}`, description: install, icon: 'copy', run }];
    }
    return [{ label: name, description, icon: 'info', run: () => void workbench.options.show(SERVERS_PAGE) }];
  }
}

export const serverStatusOf = oncePer((workbench: Workbench) => new ServerStatus(workbench));
