// What can be done with a schema. Each entry point binds these to its own way of loading the wasm.

import { decode } from '../decode.js';
import { QuireError, schemaText } from '../error.js';
import type { SchemaSource } from '../types.js';
import type { CompileOptions, CompiledForm, Finding, ImportOptions, Imported, Report } from './api.js';
import { bytesOf } from './bytes.js';
import { compileForm } from './form.js';
import type { FormSource } from './instance.js';
import { compileOptionsOf } from './options.js';
import type { Runtime } from './runtime.js';

export function sourceOf(schema: SchemaSource, options?: CompileOptions): FormSource {
  const bytes = bytesOf(schema);
  return { schema: bytes ? decode(bytes) : schemaText(schema), options: compileOptionsOf(options) };
}

function findingOf(error: QuireError): Finding {
  const [, message = error.message, line = 1, column = 1] =
    /^(.*) \(line (\d+), column (\d+)\)\.$/.exec(error.message) ?? [];
  return {
    code: error.code,
    path: '',
    message: message.replace(/\.?$/, '.'),
    suggestion: null,
    line: Number(line),
    column: Number(column),
  };
}

export async function compile(runtime: Runtime, given: SchemaSource, options?: CompileOptions): Promise<CompiledForm> {
  await runtime.start();
  return compileForm(runtime, sourceOf(given, options));
}

export async function lint(runtime: Runtime, given: SchemaSource, options?: CompileOptions): Promise<Report> {
  await runtime.start();
  try {
    const source = sourceOf(given, options);
    return runtime.call(({ glue }) => glue.lint(source.schema, source.options));
  } catch (error) {
    if (!(error instanceof QuireError)) throw error;
    return { errors: [findingOf(error)], warnings: [] };
  }
}

export async function importSchema(runtime: Runtime, given: SchemaSource, options?: ImportOptions): Promise<Imported> {
  await runtime.start();
  const source = sourceOf(given, options);
  const keepData = Boolean(options?.keepData);
  return runtime.call(({ glue }) => glue.importSchema(source.schema, { ...source.options, keepData }));
}
