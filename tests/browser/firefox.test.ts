import puppeteer from 'puppeteer-core';
import { expect, inject, test } from 'vitest';
import { shareFragment } from '../../src/links/share.ts';
import { firefoxPath } from '../support/firefox.ts';
import { FAULTS } from '../support/pasted-faults.ts';

// Playwright drives only its own build of Firefox, so this one test uses Puppeteer.
test('Run, Step through and Check work in Firefox', async ({ onTestFinished }) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath(),
    timeout: 120_000,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(`${inject('site').url}searching/binary-search/`);
  const textOf = (item) => page.$eval(item, (element) => element.innerText);
  const press = async (item, name) => {
    await page.$eval(`${item} .toolbar`, (element) => element.scrollIntoView({ block: 'end' }));
    await page.waitForSelector(`${item} .cm-content`);
    await page.$$eval(
      `${item} button`,
      (buttons, text) => buttons.find((each) => each.textContent === text).click(),
      name,
    );
  };

  await press('#example-find-ticket', 'Run');
  await expect.poll(() => textOf('#example-find-ticket')).toMatch(/Finished.*empty list: -1/s);
  await press('#example-find-ticket', 'Step through');
  await expect.poll(() => textOf('#example-find-ticket')).toMatch(/Step 1 of \d+/);

  const exercise = '#exercise-first-missing-ticket';
  await press(exercise, 'Check');
  await expect.poll(() => textOf(exercise)).toContain('Not yet. It fails on a list with two gaps');
  await page.focus(`${exercise} .cm-content`);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.type(
    'export const firstMissingTicket = (t) => t.filter((x, i) => x === i + 1).length + 1',
  );
  await press(exercise, 'Check');
  await expect.poll(() => textOf(exercise)).toContain('Right answers, but it grows as n; aim for log n');

  // Firefox has its own words for an undeclared variable.
  for (const [code, line, message] of FAULTS.filter(([text]) =>
    /prompt|for \(x of|lenght|stdin/.test(text),
  )) {
    await page.goto('about:blank');
    await page.goto(`${inject('site').url}playground/${shareFragment({ 'main.ts': code })}`);
    await press('main', 'Run');
    await expect.poll(() => textOf('[role=log]')).toMatch(message);
    expect(await textOf('[role=log]')).toContain(`line ${line})`);
  }
});
