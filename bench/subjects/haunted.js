import * as haunted from 'haunted';
import { setUp } from './haunted-family.js';

setUp(haunted);
