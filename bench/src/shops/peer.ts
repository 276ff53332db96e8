import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '@securecart/local/files';
import { inWorkspace } from '@securecart/local/paths';
import { type Environment, nodeCommand, runCommand } from '@securecart/local/processes/command';
import { freePort, loopbackUrl } from '@securecart/local/processes/ports';
import { openSupervisor, type Supervisor } from '@securecart/local/processes/supervisor';
import { findProgram } from '@securecart/local/programs/programs';
import { keepSecret } from '@securecart/local/secrets';
import { startPostgres } from '@securecart/local/services/postgres';
import { startRedis } from '@securecart/local/services/redis';
import { answersOk } from '@securecart/local/shop/application';
import { query } from '@securecart/local/shop/database';
import { type Catalogue, STOCK } from '../catalogue.ts';
import { benchFolder } from '../folder.ts';
import { report } from '../output.ts';
import type { Contender, Scenarios } from './contender.ts';

/** What a peer's seeding script leaves behind. */
export interface Seeded {
  importSeconds: number;
  /** By SKU. */
  variantIds: Record<string, string>;
}

/** Another shop from npm. Its own files are in `bench/peers/<name>`, and commands are arguments for Node. */
export interface Peer<Details extends Seeded = Seeded> {
  name: string;
  packages: Record<string, string>;
  seeding: string[][];
  api: string[];
  worker?: string[];
  /** The configurations that are worth measuring, the best first. `flags` are Node's own, for the API. */
  setups: { name: string; env: Environment; flags?: string[] }[];
  scenarios(port: number, catalogue: Catalogue, seeded: Details): Scenarios;
}

const NO_TELEMETRY = {
  DO_NOT_TRACK: '1',
  VENDURE_DISABLE_TELEMETRY: 'true',
  MEDUSA_DISABLE_TELEMETRY: 'true',
  NO_UPDATE_NOTIFIER: '1',
};

async function install({ name, packages }: Peer, folder: string): Promise<void> {
  cpSync(inWorkspace('bench/peers', name), folder, { recursive: true });
  // Medusa reads a second telemetry switch from the user's settings, which `XDG_CONFIG_HOME` moves here.
  mkdirSync(join(folder, 'settings/medusa'), { recursive: true });
  writeFileSync(join(folder, 'settings/medusa/config.json'), JSON.stringify({ telemetry: { enabled: false } }));

  const isInstalled = ([dependency, version]: [string, string]) =>
    readJson<{ version: string }>(join(folder, 'node_modules', dependency, 'package.json'))?.version === version;
  if (existsSync(join(folder, 'package-lock.json')) && Object.entries(packages).every(isInstalled)) return;
  report(`Installing ${name} into ${folder}`);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: packages }));
  const registrySettings = Object.entries(process.env).filter(([key]) =>
    /^npm_config_(registry|cafile|userconfig)$/i.test(key),
  );
  await runCommand(`Installing ${name}`, {
    path: 'npm',
    args: ['install', '--ignore-scripts', '--no-audit', '--no-fund'],
    cwd: folder,
    env: Object.fromEntries(registrySettings) as Environment,
  });
}

/** A peer gets a PostgreSQL and a Redis of its own, with the same settings as SecureCart's. */
async function prepare(peer: Peer, supervisor: Supervisor, folder: string) {
  await install(peer, folder);
  const serverUrl = await startPostgres(supervisor, await findProgram('postgres', report), true);
  const base = {
    ...NO_TELEMETRY,
    NODE_ENV: 'production',
    XDG_CONFIG_HOME: join(folder, 'settings'),
    SECRET: keepSecret(supervisor.dataDir, 'peer-secret'),
    CACHE_URL: await startRedis(supervisor, await findProgram('redis', report), false),
  };
  const urlOf = (database: string) => new URL(`/${database}`, serverUrl).href;
  return {
    urlOf,
    async recreate(database: string, template = 'template1') {
      await query(serverUrl, `drop database if exists ${database} with (force)`);
      await query(serverUrl, `create database ${database} template ${template}`);
    },
    command: ([script = '', ...args]: string[], database: string, env: Environment) => ({
      ...nodeCommand(script, args, { ...base, DATABASE_URL: urlOf(database), ...env }),
      cwd: folder,
    }),
  };
}

export function peerContender(peer: Peer, catalogue: Catalogue, mayReuse: boolean): Contender {
  const folder = benchFolder(peer.name);
  const template = `seeded_${catalogue.items.length}`;
  const seededFile = join(folder, `${template}.json`);
  let supervisor: Supervisor;
  let site: Awaited<ReturnType<typeof prepare>>;

  async function start(name: string, args: string[], env: Environment): Promise<number> {
    const port = await freePort();
    const command = site.command(args, 'shop', { ...env, PORT: String(port) });
    await supervisor.start({ name, command, isReady: () => answersOk(`${loopbackUrl(port)}/health`) });
    return port;
  }

  return {
    name: peer.name,
    async seed() {
      supervisor = await openSupervisor(join(folder, 'data'));
      site = await prepare(peer, supervisor, folder);
      if (mayReuse && existsSync(seededFile)) return undefined;

      rmSync(seededFile, { force: true });
      writeFileSync(join(folder, 'catalogue.json'), JSON.stringify({ items: catalogue.items, stock: STOCK }));
      await site.recreate(template);
      const env = { PORT: String(await freePort()) };
      for (const args of peer.seeding) await runCommand(`Seeding ${peer.name}`, site.command(args, template, env));
      await query(site.urlOf(template), 'vacuum analyze');
      renameSync(join(folder, 'seeded.json'), seededFile);
      return readJson<Seeded>(seededFile)?.importSeconds;
    },
    async *setups() {
      for (const { name, env, flags = [] } of peer.setups) {
        await site.recreate('shop', template);
        await query(site.urlOf('shop'), 'checkpoint');
        const port = await start('api', [...flags, ...peer.api], env);
        if (peer.worker) await start('worker', peer.worker, env);
        const api = supervisor.process('api');
        const worker = peer.worker && supervisor.process('worker');
        const scenarios = peer.scenarios(port, catalogue, readJson(seededFile) as Seeded);
        yield {
          name,
          scenarios,
          processes: {
            api: [api],
            worker: worker ? [worker] : [],
            postgres: [supervisor.process('postgres')],
            redis: [supervisor.process('redis')],
          },
        };
        await Promise.all([api.stop('SIGKILL'), worker?.stop('SIGKILL')]);
      }
    },
    close: async () => supervisor?.close([['api', 'worker']]),
  };
}
