import { chromium } from 'playwright-core';
import { findCommand } from '../install.js';

export const findChromium = () =>
  process.env.CHROMIUM_PATH || findCommand('chromium') || findCommand('chromium-browser');

/** Starts the machine's own Chromium, headless and with no traffic of its own. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
