import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { filesUnder, fromRoot } from '../paths.mjs';

/** The type declarations of src/, as `[path, content]` pairs under `folder`. */
export async function generateDeclarations(folder) {
  const scratch = await mkdtemp(join(tmpdir(), 'hook-element-types-'));
  try {
    await promisify(execFile)(process.execPath, [
      fromRoot('node_modules/typescript/bin/tsc'),
      ...['--project', fromRoot('tsconfig.build.json'), '--outDir', scratch],
    ]).catch((error) => {
      throw new Error(`tsc could not write the declarations.\n${error.stdout}${error.stderr}`);
    });
    return await Promise.all(
      filesUnder(scratch).map(async (file) => [
        join(folder, relative(scratch, file)),
        await readFile(file, 'utf8'),
      ]),
    );
  } finally {
    await rm(scratch, { recursive: true });
  }
}
