import { boot } from './boot.js';
import { watchSpelling } from './directives/support/misspelt.js';
import * as api from './index.js';

watchSpelling();
boot({ ...api });
