// The module that bundlers pick under the `development` condition. It has the checks of attune.dev.js.
import { INSTALLERS } from '../installers.js';
import { install as reportMisspellings } from './report-misspellings.js';

INSTALLERS.unshift(reportMisspellings);

export * from '../index.js';
