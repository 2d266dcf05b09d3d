// Defines the commands, their flags and their help text.
import { invalidArgument } from '@digestry/base';
import { OUTPUT_ENCODINGS } from '@digestry/codec/internal';
import { Command, Option } from 'commander';
import type { AuditFlags } from './commands/audit';
import { check } from './commands/check';
import { explain, list, type ListFlags } from './commands/describe';
import type { CheckFlags } from './commands/list-report';
import { sum, type SumFlags } from './commands/sum';
import { verify, type VerifyFlags } from './commands/verify';
import { applyCommonFlags, type CommonFlags } from './provider-flags';
import { algorithmWithLength, type LengthFlags } from './length';
import type { Output } from './output';
import { printable } from './text';

const appendFlagValue = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const createCheckOptions = (): Option[] => [
  new Option('--quiet', 'print no line for a file that is OK'),
  new Option('--status', 'print no results: the exit status tells'),
  new Option('--strict', 'fail if a line is improperly formatted'),
  new Option('-w, --warn', 'name each improperly formatted line'),
  new Option('--ignore-missing', 'pass over files that are not there'),
  new Option('--only <FILE>', 'check this file alone; may be repeated').argParser(appendFlagValue),
  new Option('-C, --directory <FOLDER>', 'the folder that the names are relative to'),
  new Option('--exact', "guess no file's name, and hold every line to -a"),
  new Option('--complete', 'also fail on files in the folder that no list names'),
];

const excludeOption = (): Option =>
  new Option('--exclude <GLOB>', 'leave out such files and folders; may be repeated').argParser(
    appendFlagValue,
  );

const lengthOption = (): Option =>
  new Option('-l, --length <BITS>', 'with -a blake2b, the length of the digest, as in b2sum');

const configOption = (): Option =>
  new Option('--config <FILE>', 'apply the providers and policy of this file').env('DIGESTRY_CONFIG');

const EXAMPLES = {
  sum: [
    'sum app.zip',
    'sum -r dist -o SHA256SUMS',
    'sum -a md5,sha1,blake3 disk.iso',
    'sum --string hello --base64',
  ],
  check: [
    'check SHA256SUMS',
    'check app.zip.sha256',
    'check --only disk.iso SHA512SUMS',
    'check -C dist --complete dist/SUMS',
  ],
  verify: ['verify app.zip 900150983cd24fb0d6963f7d28e17f72', 'verify -a blake3 app.zip "$DIGEST"'],
  list: ['list', 'list --provider native', 'list --kind mac'],
  audit: [
    'audit -- npm test',
    'audit --deny broken -o report.txt -- node server.js',
    'audit --cbom -o cbom.json -- npm test',
    'audit --deny broken --write-config digestry.json -- npm test',
    'audit --config digestry.json -- npm test',
  ],
  run: ['run --config digestry.json -- npm start'],
  explain: ['explain sha256', 'explain crc32 --plugin ./crc32.js'],
};

const formatExamples = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  digestry ${line}`).join('\n')}`;

/** Runs `sum`, or `check` if `-c` is given. Throws if a flag belongs to the other mode. */
function sumOrCheck(output: Output, files: string[], command: Command): Promise<number> {
  const flags = command.opts<SumFlags & CheckFlags & { check?: boolean }>();
  const forbiddenFlags = flags.check
    ? ['recursive', 'followLinks', 'output', 'tag', 'untagged', 'base64', 'encoding', 'string', 'text']
    : createCheckOptions().map((option) => option.attributeName());
  const forbiddenOption = command.options.find(
    (option) => forbiddenFlags.includes(option.attributeName()) && option.attributeName() in flags,
  );
  if (forbiddenOption)
    throw invalidArgument(
      `${forbiddenOption.long} has no meaning ${flags.check ? 'with' : 'without'} --check.`,
    );
  return (flags.check ? check : sum)(output, files, flags);
}

/** The work of the chosen command. It returns the exit status. */
export type Task = () => number | Promise<number>;

export function createProgram(
  output: Output,
  installKdfs: () => Promise<unknown>,
  setTask: (task: Task) => void,
): Command {
  const program = new Command('digestry')
    .description('Compute and check digests.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => output.write(text),
      writeErr: (text) => output.error(text),
      outputError: (text) =>
        output.warn(
          `${printable(
            text
              .trim()
              .replace(/^error: /, '')
              .replace('\n(', ' ('),
          )}. See --help.`,
        ),
    })
    .addHelpText('after', formatExamples(Object.values(EXAMPLES).map(([first]) => first)))
    .addHelpText(
      'after',
      '\nExit status: 0 for success; 1 for a mismatch, an unreadable file or nothing\nverified; 2 for a wrong call.',
    )
    .hook('preAction', async (_, command) => {
      const flags = command.opts<LengthFlags & CommonFlags & { check?: boolean }>();
      if (flags.length !== undefined)
        command.setOptionValue(
          'algorithm',
          algorithmWithLength(flags, flags.check ?? command.name() === 'check'),
        );
      // An empty DIGESTRY_CONFIG counts as unset, as it does for `digestry/register`.
      if (flags.config === '' && command.getOptionValueSource('config') === 'env')
        command.setOptionValue('config', undefined);
      // The KDF providers are loaded only where needed: an argument or a configuration file might name a KDF, and an
      // audited program might use one.
      if (['audit', 'explain', 'list'].includes(command.name()) || command.opts().config !== undefined)
        await installKdfs();
      // For `audit` and `run`, --config describes the child command, so its policy is not applied to this process.
      if (command.name() === 'audit' || command.name() === 'run') return;
      if (flags.config !== undefined) await (await import('./config-flag')).applyConfiguration(flags.config);
      await applyCommonFlags(command.opts());
    });
  const add = (name: keyof typeof EXAMPLES, description: string): Command =>
    program.command(name).description(description).addHelpText('after', formatExamples(EXAMPLES[name]));

  const sumCommand = add('sum', 'print the digests of files, as sha256sum does')
    .argument('[FILE...]', 'none, or -, is standard input')
    .option(
      '-a, --algorithm <ALG[,ALG...]>',
      'SHA-256 unless given; several give tagged lines',
      appendFlagValue,
    )
    .addOption(lengthOption())
    .option('-r, --recursive', 'hash the regular files in each folder')
    .option('-L, --follow-links', 'with -r, follow symbolic links')
    .addOption(excludeOption())
    .option('-o, --output <FILE>', 'write the list there, and only if all went well')
    .option('--tag', 'write BSD-style lines, which name the algorithm')
    .option('--untagged', 'write no tags, which is the default for one algorithm')
    .option('-z, --zero', 'end each line with NUL, and escape no name')
    .addOption(new Option('--encoding <E>', 'hex unless given').choices(OUTPUT_ENCODINGS))
    .addOption(new Option('--base64', 'the same as --encoding base64').implies({ encoding: 'base64' }))
    .option('--string <TEXT>', 'hash this text instead of files')
    .option('--text <TEXT>', 'the same as --string')
    .option('-b, --binary', 'mark each name with *')
    .option('-t', 'mark no name, which is the default')
    .on('option:t', () => sumCommand.setOptionValue('binary', false))
    .option('-c, --check', 'be "digestry check", with its flags')
    .action((files: string[], _, command: Command) => setTask(() => sumOrCheck(output, files, command)));

  const checkCommand = add('check', 'check files against checksum lists')
    .argument('[LIST...]', 'none, or -, is standard input')
    .option('-a, --algorithm <ALG>', 'the algorithm of lines that have no tag', appendFlagValue)
    .addOption(lengthOption())
    .option('-z, --zero', 'lines end with NUL')
    .addOption(excludeOption())
    .action((lists: string[], flags: CheckFlags) => setTask(() => check(output, lists, flags)));
  for (const option of createCheckOptions()) checkCommand.addOption(option);
  for (const option of createCheckOptions()) sumCommand.addOption(option.hideHelp());

  add('verify', 'check one file against one digest')
    .argument('<FILE>', '- is standard input')
    .argument('<DIGEST>', 'hex or base64, alone, as sha256:DIGEST or in a whole line of a list')
    .option('-a, --algorithm <ALG>', "the algorithm; the digest's length tells unless given")
    .action((file: string, digest: string, flags: VerifyFlags) =>
      setTask(() => verify(output, file, digest, flags)),
    );

  add('list', 'list the algorithms, with their ratings and providers')
    .addOption(
      new Option('--kind <KIND>', 'list this kind, instead of digests').choices(['digest', 'mac', 'kdf']),
    )
    .action((flags: ListFlags) => setTask(() => list(output, flags)));

  add('explain', 'say which provider serves an algorithm, and why')
    .argument('<ALG>')
    .action((name: string, flags: CommonFlags) => setTask(() => explain(output, name, flags)));

  for (const command of program.commands) {
    command
      .addOption(configOption())
      .option('--json', 'write JSON')
      .option('--provider <NAME>', 'use this provider and no other')
      .option('--plugin <MODULE>', "add the provider that is this module's default export", appendFlagValue);
  }

  add('audit', 'run a command, and report which hash algorithms its Node processes use')
    .usage('[options] -- COMMAND...')
    .argument('<COMMAND...>')
    .option(
      '--deny <STATUS[,STATUS...]>',
      'fail if such a rating is used, or the audit is incomplete',
      appendFlagValue,
    )
    .option('-o, --output <FILE>', 'write the report there, and not to standard error')
    .option('--json', 'write JSON')
    .addOption(new Option('--cbom', 'write a CycloneDX 1.6 cryptography bill of materials').conflicts('json'))
    .option('--config <FILE>', 'fail if this file would deny a use, or the audit is incomplete')
    .addOption(
      new Option(
        '--write-config <FILE>',
        'with --deny, write a new file that allows the uses found',
      ).conflicts('config'),
    )
    .action((command: string[], flags: AuditFlags) =>
      // The `audit` and `run` commands are loaded on demand, because child_process would slow the other commands.
      setTask(async () => (await import('./commands/audit')).audit(output, command, flags)),
    );

  add('run', 'run a command, and apply a configuration file to its Node processes')
    .usage('--config FILE -- COMMAND...')
    .argument('<COMMAND...>')
    .addOption(configOption())
    .action((command: string[], flags: CommonFlags) =>
      setTask(async () => (await import('./commands/run')).run(output, command, flags)),
    );
  return program;
}
