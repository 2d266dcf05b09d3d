import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { IMPORT_PATHS, OWN_BYTES } from '../tsdown.config.js';

/** Writes api/digestry.api.md, with one namespace for each import path. */
export function writeApiReport() {
  const entry = resolve('tools/temp/api.d.ts');
  const name = (path) => path.replace('/', '_');
  mkdirSync('tools/temp', { recursive: true });
  mkdirSync('api', { recursive: true });
  writeFileSync(
    entry,
    IMPORT_PATHS.filter((path) => path !== 'register')
      .map((path) => `export * as ${name(path)} from '../../dist/${path}.js';\n`)
      .join(''),
  );

  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', types: ['node'], skipLibCheck: true },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'digestry',
        reportFolder: resolve('api'),
        reportTempFolder: resolve('tools/temp'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
  if (!Extractor.invoke(config, { localBuild: true }).succeeded) throw new Error('The API report failed.');
  const report = 'api/digestry.api.md';
  writeFileSync(report, readFileSync(report, 'utf8').replaceAll(OWN_BYTES, 'Uint8Array<ArrayBuffer>'));
}
