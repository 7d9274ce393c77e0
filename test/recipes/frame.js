import * as recipes from 'hook-element/recipes';
import { HookTester } from 'hook-element/testing';

window.library = { ...recipes, HookTester };
