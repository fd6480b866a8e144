// A cluster of one node, in a scratch folder and on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { until } from './sweeps';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  for (const server of servers) server.close();
  return ports;
}

export async function startSlurm() {
  if (!existsSync('/usr/sbin/slurmctld')) throw new Error('install slurmctld, slurmd, slurm-client and munge');
  const home = mkdtempSync(join(tmpdir(), 'prolate-slurm-'));
  const at = (name) => join(home, name);
  const [host] = hostname().split('.');
  const [controller, node] = await freePorts(2);
  const settings = {
    ClusterName: 'test',
    SlurmctldHost: `${host}(127.0.0.1)`,
    SlurmctldPort: controller,
    SlurmdPort: node,
    CommunicationParameters: 'NoInAddrAny,NoCtldInAddrAny',
    AuthInfo: `socket=${at('munge.socket')}`,
    SlurmUser: userInfo().username,
    SlurmdUser: userInfo().username,
    StateSaveLocation: at('state'),
    SlurmdSpoolDir: at('spool'),
    SlurmctldPidFile: at('controller.pid'),
    SlurmdPidFile: at('node.pid'),
    ProctrackType: 'proctrack/linuxproc',
    TaskPlugin: 'task/none',
    MpiDefault: 'none',
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_Core',
    SchedulerParameters: 'sched_interval=1,batch_sched_delay=0',
    SlurmdParameters: 'config_overrides',
    NodeName: `${host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000`,
    PartitionName: `short Nodes=${host} State=UP`,
  };
  writeFileSync(
    at('slurm.conf'),
    Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
  );
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });

  const env = { ...process.env, SLURM_CONF: at('slurm.conf') };
  const daemons = [];
  const start = (name, ...args) => {
    const child = spawn(`/usr/sbin/${name}`, args, { env, cwd: home, stdio: 'ignore' });
    daemons.unshift({ child, ended: once(child, 'exit') });
  };
  const call = (name, ...args) => spawnSync(name, args, { env, encoding: 'utf8' }).stdout.trim();
  const stop = async () => {
    for (const { child, ended } of daemons) {
      child.kill();
      await ended;
    }
    rmSync(home, { recursive: true });
  };
  try {
    const files = { socket: 'socket', 'key-file': 'key', 'pid-file': 'pid', 'seed-file': 'seed' };
    start('munged', '-F', '-f', ...Object.entries(files).map(([flag, ending]) => `--${flag}=${at(`munge.${ending}`)}`));
    await until('munge listens', () => existsSync(at('munge.socket')));
    start('slurmctld', '-D');
    start('slurmd', '-D');
    await until('the node is up', () => call('sinfo', '--noheader', '--format=%t') === 'idle');
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, call, stop };
}
