import { propagateToChildren, propagateToWorkers } from '@digestry/node-crypto/host';

const PRELOAD = { file: '/preload.cjs', variables: { SETTING: 'on' } };
const FLAG = '--require="/preload.cjs"';
const { getBuiltinModule } = process;

/** Replaces one of Node's modules, so that the real one, which Jest uses too, is never patched. */
function replaceModule(name, module) {
  jest.replaceProperty(process, 'env', {});
  jest
    .spyOn(process, 'getBuiltinModule')
    .mockImplementation((asked) => (asked === name ? module : getBuiltinModule(asked)));
  return module;
}

afterEach(() => jest.restoreAllMocks());

describe('a new worker', () => {
  function optionsOfWorker(options) {
    const threads = replaceModule('node:worker_threads', {
      Worker: class {
        constructor(_, given) {
          this.options = given;
        }
      },
    });
    propagateToWorkers(PRELOAD);
    return new threads.Worker('app.js', options).options;
  }

  it('gets the preload in its own environment', () =>
    expect(optionsOfWorker({ env: { NODE_OPTIONS: '--no-warnings' } })).toEqual({
      env: { NODE_OPTIONS: `${FLAG} --no-warnings`, SETTING: 'on' },
    }));

  it.each([{}, { env: {} }])('keeps the options that it inherits, beside %j', (own) => {
    class Options {
      #data = 7;
      get workerData() {
        return this.#data;
      }
    }
    expect(optionsOfWorker(Object.assign(new Options(), own)).workerData).toBe(7);
  });

  it('gets the preload before its own flags', () =>
    expect(optionsOfWorker({ execArgv: ['--no-warnings'] })).toEqual({
      execArgv: ['--require', '/preload.cjs', '--no-warnings'],
    }));
});

describe('a child process', () => {
  function patchedModule(onObstacle = () => {}) {
    const module = replaceModule('node:child_process', {
      ChildProcess: class {
        spawn(request) {
          return request;
        }
      },
      spawnSync: (...args) => args,
      execSync: (...args) => args,
      execFileSync: (...args) => args,
    });
    propagateToChildren(PRELOAD, onObstacle);
    return module;
  }

  it('keeps its variables and gets the preload', () => {
    const { ChildProcess } = patchedModule();
    const { envPairs } = new ChildProcess().spawn({ file: 'node', args: ['node'], envPairs: ['A=b=c'] });
    expect(envPairs).toEqual(['A=b=c', 'SETTING=on', `NODE_OPTIONS=${FLAG} `]);
  });

  it('gets the preload wherever the call has its options', () => {
    const { spawnSync, execSync } = patchedModule();
    const options = { cwd: '/', env: { SETTING: 'on', NODE_OPTIONS: `${FLAG} ` } };
    expect(spawnSync('node', ['app.js'], { cwd: '/' })).toEqual(['node', ['app.js'], options]);
    expect(spawnSync('node', { cwd: '/' })).toEqual(['node', options]);
    expect(execSync('node app.js', { cwd: '/' })).toEqual(['node app.js', options]);
  });

  it('is reported if it might lose the preload', () => {
    const onObstacle = jest.fn();
    patchedModule(onObstacle).execSync('sudo node app.js');
    expect(onObstacle.mock.calls).toEqual([['uncertain-environment']]);
  });
});
