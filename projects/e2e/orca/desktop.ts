// A desktop of its own for the whole run: a display, a session bus, a mute voice, and Orca.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';

export interface Desktop {
  /** The environment of a program on this desktop. */
  env: Record<string, string>;
  /** The file in which Orca notes what it says. */
  log: string;
}

const FILES = {
  '.libao': 'default_driver=null',
  'speech/speechd.conf': `AudioOutputMethod "libao"
AddModule "mute" "sd_generic" "mute.conf"
DefaultModule mute`,
  'speech/modules/mute.conf': `GenericExecuteSynth "true"
AddVoice "en" "MALE1" "mute"
DefaultVoice "mute"`,
  'orca/orca-customizations.py': `import orca.debug
orca.debug.debugFile.reconfigure(line_buffering=True)`,
  'orca/user-settings.conf': JSON.stringify({
    general: {
      enablePositionSpeaking: true,
      enableKeyEcho: false,
      sayAllOnLoad: false,
      pageSummaryOnLoad: false,
    },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  'orca.log': '',
};

export const currentDesktop = (): Desktop => JSON.parse(process.env['ORCA_DESKTOP'] ?? '');

export default async function startDesktop(): Promise<() => void> {
  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), `${text}\n`);
  }
  const log = join(home, 'orca.log');
  const env: Desktop['env'] = {
    PATH: process.env['PATH'] ?? '',
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };

  const programs: ChildProcess[] = [];
  const start = (command: string, ...args: string[]): ChildProcess => {
    const program = spawn(command, args, { env, detached: true, stdio: 'pipe' });
    programs.push(program);
    return program;
  };
  const stop = (): void => {
    programs.splice(0).reverse().forEach(endGroup);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', stop);

  const display = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-noreset');
  env['DISPLAY'] = `:${await firstLine(display)}`;
  const bus = start('dbus-daemon', '--session', '--print-address', `--address=unix:dir=${home}`);
  env['DBUS_SESSION_BUS_ADDRESS'] = await firstLine(bus);
  start('speech-dispatcher', '--run-single', '--timeout', '0', '--config-dir', `${home}/speech`);
  start(
    '/usr/libexec/at-spi-bus-launcher',
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  );
  const orca = start('orca', '--user-prefs', `${home}/orca`, '--debug-file', log);

  let output = '';
  for (const program of programs) {
    program.stdout?.on('data', (data) => (output += data));
    program.stderr?.on('data', (data) => (output += data));
  }
  const isOn = (): boolean => readFileSync(log, 'utf8').includes('Screen reader on');
  await expect.poll(() => isOn() || orca.exitCode !== null, { timeout: 120_000 }).toBe(true);
  if (!isOn()) throw new Error(`Orca did not start. Only one can run per user.\n${output}`);

  process.env['ORCA_DESKTOP'] = JSON.stringify({ env, log });
  return stop;
}

async function firstLine(program: ChildProcess): Promise<string> {
  await once(program, 'spawn');
  const [data] = await once(program.stdout!, 'data', { signal: AbortSignal.timeout(60_000) });
  return String(data).trim();
}

/** Orca speaks before it obeys a plain request to end, and by then it may have no voice. */
function endGroup({ pid, spawnfile }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
