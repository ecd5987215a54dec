// What the back office borrows from the package's own modules, which are not all public.

// This one also declares the element and its event.
export type { QuireFormBuilderElement } from '../../pkg/esm/builder/api.js';
export { freeName, slugFrom } from '../../pkg/esm/builder/model/aliases.js';
export {
  type Json,
  type JsonObject,
  isObject,
  isSame,
  itemsOf,
  textOf,
  withValueAt,
} from '../../pkg/esm/builder/model/json.js';
export { FITTING, listedItems, operandOf, operatorName, operatorWords } from '../../pkg/esm/builder/model/operators.js';
export { choiceAt } from '../../pkg/esm/builder/model/options.js';
export { Place } from '../../pkg/esm/builder/model/place.js';
export { isOurs, readSchema } from '../../pkg/esm/builder/model/reading.js';
export { sampleAnswers } from '../../pkg/esm/builder/model/samples.js';
export { keyOf, workflowTypeOf } from '../../pkg/esm/builder/model/tables.js';
export { FIRST_EMAIL_TEMPLATE, TEMPLATES } from '../../pkg/esm/builder/model/templates.js';
export { baseText, shortened } from '../../pkg/esm/builder/model/text.js';
export { languageChoices, languageName } from '../../pkg/esm/builder/model/translatable.js';
export { Tree, type TreeNode, scopeOf } from '../../pkg/esm/builder/model/tree.js';
export { whereabouts } from '../../pkg/esm/builder/model/whereabouts.js';
export { WORKFLOW_TITLES, keyLabel, ruleTitle, workflowTitle } from '../../pkg/esm/builder/model/wording.js';
export { addressFields, settingOf } from '../../pkg/esm/builder/model/workflows.js';
export { drawEmail } from '../../pkg/esm/builder/parts/draw-email.js';
export { decode } from '../../pkg/esm/decode.js';
export { prerender } from '../../pkg/esm/embed/prerender.js';
export { snippet } from '../../pkg/esm/embed/snippet.js';
export type { ComparisonTrace, RuleTrace, Trace } from '../../pkg/esm/engine/api.js';
export { Runtime } from '../../pkg/esm/engine/runtime.js';
export { compile, importSchema } from '../../pkg/esm/engine/schemas.js';
export { default as createGlue } from '../../pkg/esm/generated/engine.js';
export { LANGUAGES } from '../../pkg/esm/languages.js';
export { fetchModule } from '../../pkg/esm/load-wasm.js';
