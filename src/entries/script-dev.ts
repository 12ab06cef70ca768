import { boot } from './boot.js';
import { watchSpelling } from './dev/report-misspellings.js';
import * as api from './index.js';

watchSpelling();
boot({ ...api });
