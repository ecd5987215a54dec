import { CHROMIUM_FLAGS, findChromium } from './scripts/toolchain.mjs';

/** The specs that are not run again with the full build's bytes in place of the lean one's. Any other is. */
const ABOUT_FILES = [
  'back-office*',
  'builds',
  'docs*',
  'embed',
  'floor',
  'frameworks',
  'tutorials',
  'loading',
  'playground',
  'quire-server',
  'tarball',
  'umbraco-loading',
];
const ALREADY_ON_FULL = [
  'builder*',
  'controls',
  'following',
  'groups',
  'pacing',
  'periods',
  'random',
  'rows',
  'search',
  'showcases',
  'walk',
];
const SLOW = ['accessibility', 'surveyjs'];

export default {
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: [['dot'], ['./scripts/skipped/playwright-reporter.mjs']],
  use: { actionTimeout: 15_000, launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS } },
  projects: [
    { name: 'browser', testDir: 'tests/browser' },
    {
      name: 'full-build',
      testDir: 'tests/browser',
      testIgnore: [...ABOUT_FILES, ...ALREADY_ON_FULL, ...SLOW].map((name) => `**/${name}.spec.mjs`),
      use: { servesOnlyFull: true },
    },
    { name: 'packaging', testDir: 'tests/packaging', timeout: 600_000 },
  ],
};
