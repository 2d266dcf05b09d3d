// `digestry run` preloads this module in each Node process and thread. Like `digestry/register`, the module applies the
// configuration file. It also makes child processes apply that configuration, even those that are started with a custom
// `env`.
import { CONFIG_VARIABLE, configureThread, prepareConfiguration } from '@digestry/configuration';
import { judgeObstacle, propagateToChildren } from '@digestry/node-crypto/host';
import { DigestryError } from '@digestry/spi';
import './install-kdf';

if (!process.env[CONFIG_VARIABLE]) {
  process
    .getBuiltinModule('node:fs')
    .writeSync(2, `digestry: A process of "digestry run" has lost ${CONFIG_VARIABLE}, and was stopped.\n`);
  process.exit(1);
}
configureThread(process.env[CONFIG_VARIABLE], __filename);

// `configureThread` has replaced the variable's value with an absolute path, so a child process finds the
// configuration file from any working directory.
const path = process.env[CONFIG_VARIABLE];
propagateToChildren({ file: __filename, variables: { [CONFIG_VARIABLE]: path } }, (obstacle) => {
  const isEnforced = prepareConfiguration(path).configuration.mode === 'enforce';
  const { message, isRefused } = judgeObstacle(obstacle, path, isEnforced);
  // A refusal is printed too, because the library that starts the child process might swallow the error.
  process.emitWarning(message, { code: 'DIGESTRY_POLICY' });
  if (isRefused) throw new DigestryError('ERR_POLICY_DENIED', message);
});
