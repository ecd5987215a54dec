import { decode } from '../decode.js';
import { type Values, compile, importSchema, lint } from '../engine/index.js';
import { answerTypes } from './answer-types.js';
import { embed } from './embed/command.js';
import { findingLine, withFile } from './files.js';
import { type Command, UsageError } from './usage.js';

const readValues = async (file?: string): Promise<Values | undefined> =>
  file ? withFile(file, (bytes) => JSON.parse(decode(bytes)) as Values) : undefined;

const print = (value: unknown): void => console.log(JSON.stringify(value, null, 2));
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const check: Command = async (files, flags) => {
  if (!files.length) throw new UsageError('"check" needs at least one file.');
  const reports = [];
  for (const file of files) {
    const report = await withFile(file, (bytes) => lint(bytes, { fieldTypes: flags['field-type'] })).catch(
      (error: Error) => {
        const message = error.message.slice(file.length + 2);
        return {
          errors: [{ code: 'unreadable', path: '', message, suggestion: null, line: 1, column: 1 }],
          warnings: [],
        };
      },
    );
    reports.push({ file, ...report });
  }
  const [errors, warnings] = [reports.flatMap((report) => report.errors), reports.flatMap((report) => report.warnings)];
  if (flags.json) {
    print(reports);
  } else {
    for (const report of reports) {
      for (const finding of report.errors) console.log(findingLine(report.file, 'error', finding));
      for (const finding of report.warnings) console.log(findingLine(report.file, 'warning', finding));
    }
    console.log(
      `${counted(files.length, 'file')} checked: ${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}.`,
    );
  }
  return errors.some(({ code }) => code === 'unreadable') ? 2 : Number(errors.length + warnings.length > 0);
};

const verify: Command = async ([schemaFile, submissionFile, ...extra], flags) => {
  if (!schemaFile || !submissionFile || extra.length) throw new UsageError('"verify" needs a schema and a submission.');
  const form = await withFile(schemaFile, (bytes) => compile(bytes, { fieldTypes: flags['field-type'] }));
  const [context, values] = [await readValues(flags.context), await readValues(flags.values)];
  const verdict = form.verify(await withFile(submissionFile, decode), { context, values, now: flags.now });
  print(verdict);
  return verdict.ok ? 0 : 1;
};

const importFile: Command = async ([file, ...extra], flags) => {
  if (!file || extra.length) throw new UsageError('"import" needs one file.');
  const options = { fieldTypes: flags['field-type'], keepData: flags['keep-data'] };
  const { schema, notes } = await withFile(file, (bytes) => importSchema(bytes, options));
  print(flags.json ? { schema, notes } : schema);
  if (!flags.json) for (const { path, message } of notes) console.error(`${file}: note: ${message} [at ${path}]`);
  return 0;
};

const types: Command = async ([file, ...extra], flags) => {
  if (!file || extra.length) throw new UsageError('"types" needs one schema.');
  const fieldTypes = flags['field-type'];
  const schema = await withFile(file, async (bytes) => (await compile(bytes, { fieldTypes })).publicSchema());
  console.log(answerTypes(schema, fieldTypes));
  return 0;
};

export const COMMANDS: Record<string, Command> = { embed, check, verify, types, import: importFile };
