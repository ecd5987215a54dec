import type { SchemaSource } from '../types.js';
import type { CompileOptions, CompiledForm, ImportOptions, Imported, Report } from './api.js';
import type { FormSource } from './instance.js';
import type { Runtime } from './runtime.js';
export declare function sourceOf(schema: SchemaSource, options?: CompileOptions): FormSource;
export declare function compile(runtime: Runtime, given: SchemaSource, options?: CompileOptions): Promise<CompiledForm>;
export declare function lint(runtime: Runtime, given: SchemaSource, options?: CompileOptions): Promise<Report>;
export declare function importSchema(runtime: Runtime, given: SchemaSource, options?: ImportOptions): Promise<Imported>;
