// Runs tests in WebKitGTK, through its WebDriver server.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCommand } from '../browser.mjs';
import { freePort } from '../free-port.mjs';

const START_TIMEOUT_MS = 30_000;

export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  concurrency = 1;

  #driver;
  #origin;
  #browserSession;
  #activeTestSession;

  async initialize() {
    if (!findCommand('WebKitWebDriver') || !findCommand('xvfb-run')) {
      throw new Error('WebKit needs the Debian packages webkit2gtk-driver, xvfb and xauth.');
    }
    const port = await freePort();
    this.#origin = `http://127.0.0.1:${port}`;
    // Its own process group, so that the display, the driver and the browser end together.
    this.#driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    process.once('exit', () => this.#endDriver());
    await this.#waitForDriver();
    const { sessionId } = await this.#send('POST', '/session', { capabilities: {} });
    this.#browserSession = `/session/${sessionId}`;
  }

  async startSession(id, url) {
    this.#activeTestSession = id;
    await this.#send('POST', `${this.#browserSession}/url`, { url });
  }

  isActive(id) {
    return this.#activeTestSession === id;
  }

  getBrowserUrl() {
    return this.#send('GET', `${this.#browserSession}/url`);
  }

  async stopSession() {
    await this.#send('POST', `${this.#browserSession}/url`, { url: 'about:blank' });
    this.#activeTestSession = undefined;
    return {};
  }

  async startDebugSession() {
    throw new Error('WebKit runs without a visible window. Debug with "wtr --manual" instead.');
  }

  async stop() {
    try {
      if (this.#browserSession) await this.#send('DELETE', this.#browserSession);
    } finally {
      this.#endDriver();
    }
  }

  #endDriver() {
    if (this.#driver?.exitCode === null) process.kill(-this.#driver.pid);
    this.#driver = undefined;
  }

  async #waitForDriver() {
    const deadline = Date.now() + START_TIMEOUT_MS;
    for (;;) {
      try {
        return await this.#send('GET', '/status');
      } catch (cause) {
        if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.', { cause });
        await sleep(100);
      }
    }
  }

  async #send(method, path, body) {
    const response = await fetch(this.#origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }
}
