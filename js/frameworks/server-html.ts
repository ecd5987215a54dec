// What `#server-html` is in Node. The engine is in here, so a browser's bundle gets no-server-html.ts.

import { withoutToday } from '../embed/prerender.js';
import { compileForm } from '../engine/form.js';
import { Runtime } from '../engine/runtime.js';
import { schemaText } from '../error.js';
import engineBytes from '../generated/engine-bytes.js';
import createGlue from '../generated/engine.js';
import { type AnyProps, ownTypeNames } from './props.js';

let runtime: Runtime | undefined;

/** Rendering to a string cannot wait for a promise. */
function startedRuntime(): Runtime {
  if (runtime) return runtime;
  const module = new WebAssembly.Module(engineBytes());
  runtime = new Runtime(createGlue, async () => module);
  runtime.startWith(module);
  return runtime;
}

/** The form as HTML. A form that cannot be drawn does not fail the page: the browser will report it to `onError`. */
export function serverHtml(props: AnyProps, id: string): string | undefined {
  if (typeof document !== 'undefined' || !props.schema) return undefined;
  const { action, locale, theme, messages, values, hiddenFields, context } = props;
  try {
    // The page may be built once and read for years.
    const schema = withoutToday(JSON.parse(schemaText(props.schema)) as object).text;
    const form = compileForm(startedRuntime(), { schema, options: { fieldTypes: ownTypeNames(props) } });
    try {
      const ownId = `qf-${id.replace(/\W/g, '-')}`;
      return form.renderHtml({ id: ownId, action, locale, theme, messages, values, hiddenFields, context });
    } finally {
      form.dispose();
    }
  } catch (error) {
    console.error(error);
    return undefined;
  }
}
