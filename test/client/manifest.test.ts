import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';

const { commands, menus, configuration } = manifest.contributes;
const manual = fs.readFileSync('docs/extension.md', 'utf8').split('\n');
const rowOf = (id: string) => manual.find((line) => line.includes(`| \`${id}\` `));

describe('the manual agrees with the manifest', () => {
  test.each(commands)('on $command', ({ command, title, description }) => {
    expect(rowOf(command)).toContain(title);
    expect(rowOf(command)).toContain(description);
  });

  test.each(Object.entries(configuration.properties))('on %s', (name, setting) => {
    expect(rowOf(name)).toContain(JSON.stringify(setting.default));
    expect(rowOf(name)).toContain(setting.description);
  });
});

test('each menu item names a command of the manifest', () => {
  const inMenus = Object.values(menus).flatMap((items) => items.map(({ command }) => command));
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(inMenus));
});

test('the icon is a PNG of 128 by 128 pixels', () => {
  const icon = fs.readFileSync(manifest.icon);
  expect(icon.toString('latin1', 1, 4)).toBe('PNG');
  expect([icon.readUInt32BE(16), icon.readUInt32BE(20)]).toEqual([128, 128]);
});
