import { boot } from './boot.js';
import * as api from './index.js';

boot({ ...api });
