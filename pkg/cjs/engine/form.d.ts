import type { CompiledForm } from './api.js';
import type { FormSource } from './instance.js';
import { type Runtime } from './runtime.js';
export declare function compileForm(runtime: Runtime, source: FormSource): CompiledForm;
