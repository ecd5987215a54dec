#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { COMMANDS } from './commands.js';
import { FLAGS, UsageError } from './usage.js';

const USAGE = `Usage:
  quire-form embed SCHEMA             Print a form as HTML to paste into any page
  quire-form check FILE...            Report what is wrong with schemas
  quire-form verify SCHEMA SUBMISSION Check a submission, and print the result as JSON
  quire-form types SCHEMA             Print the types of a form's answers, as TypeScript
  quire-form import FILE              Print an Umbraco Forms, uSync or SurveyJS form as a schema

Options:
  --json               Print the findings of "check", or the schema and notes of "import", as JSON
  --field-type NAME    A field type of your own; may be repeated
  --keep-data          For "import": the form posts the same data as SurveyJS does
  --context FILE       For "verify": what rules may read besides the answers
  --values FILE        For "verify": the starting answers, which read-only fields must keep
  --now TIMESTAMP      For "verify": the present moment
  --base URL           For "embed": where the site serves the package's pkg/ folder (default /pkg/)
  --action URL         For "embed": where the form posts (default /api/forms/ALIAS/submit)
  --locale TAG         For "embed": the form's language, such as de or pt-BR (default en)
  --id NAME            For "embed": starts every id, for a second copy of a form in one page

A file may be "-" for standard input.
Exit code: 0 if all is well, 1 if something was found, 2 if the command could not run.`;

try {
  const { values: flags, positionals } = parseArgs({ options: FLAGS, allowPositionals: true });
  const [name = '', ...files] = positionals;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (flags.help) console.log(USAGE);
  else if (command) process.exitCode = await command(files, flags);
  else throw new UsageError(name ? `There is no command "${name}".` : 'Name a command.');
} catch (error) {
  const { message, code } = error as Error & { code?: string };
  const isUsage = error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS');
  console.error(`quire-form: ${message}${isUsage ? `\n\n${USAGE}` : ''}`);
  process.exitCode = 2;
}
