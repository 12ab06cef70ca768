import puppeteer from 'puppeteer-core';
import { chromiumOptions, requireProgram } from '../../../scripts/browsers.js';

async function drive(options) {
  const browser = await puppeteer.launch(options);
  const page = await browser.newPage();
  return {
    version: (await browser.version()).split('/').pop(),
    goto: (url) => page.goto(url),
    press: (key) => page.keyboard.press(key),
    click: (x, y) => page.mouse.click(x, y),
    close: () => browser.close(),
  };
}

/** Starts Chromium, over the DevTools protocol. */
export function startChromium() {
  const { executablePath, args } = chromiumOptions();
  // Chromium refuses to run as root inside its sandbox.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return drive({ executablePath, args: [...args, '--disable-component-update', ...asRoot] });
}

/** Starts Firefox, over WebDriver BiDi. */
export function startFirefox() {
  const executablePath =
    process.env.FIREFOX_BIN || requireProgram(['firefox-esr', 'firefox'], 'firefox-esr');
  return drive({ browser: 'firefox', executablePath });
}
