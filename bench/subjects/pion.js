import * as pion from '@pionjs/pion';
import { setUp } from './haunted-family.js';

setUp(pion);
