var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  QuireForm: () => QuireForm
});
module.exports = __toCommonJS(stdin_exports);
var Vue = __toESM(require("vue"));
var import_server_html = require("./server-html.js");
var import_binding = require("./binding.js");
const EVENTS = {
  onReady: "ready",
  onChange: "change",
  onPage: "page",
  onInvalid: "invalid",
  onBeforeSubmit: "beforeSubmit",
  onSuccess: "success",
  onError: "error"
};
const PROPS = {
  schema: [Object, Array, String],
  action: String,
  headers: null,
  credentials: String,
  timeout: Number,
  onSubmit: Function,
  values: Object,
  hiddenFields: Object,
  context: Object,
  enrich: Function,
  checks: Object,
  checkTimeout: Number,
  persist: [Boolean, String],
  persistKey: String,
  persistDays: Number,
  history: Boolean,
  locale: String,
  messages: Object,
  theme: String,
  fieldTypes: Object,
  optionSources: Object,
  captcha: Function,
  components: Object
};
function teleported({ key, box, field, setValue }, component2) {
  const props = { field, modelValue: field.value, "onUpdate:modelValue": setValue };
  return Vue.h(Vue.Teleport, { key, to: box }, component2 ? [Vue.h(Vue.toRaw(component2), props)] : []);
}
const component = Vue.defineComponent({
  name: "QuireForm",
  props: PROPS,
  emits: Object.values(EVENTS),
  setup(given, { emit, expose }) {
    const listeners = Object.fromEntries(Object.entries(EVENTS).map(([prop, name]) => [prop, (detail) => emit(name, detail)]));
    const props = () => ({ ...given, ...listeners });
    const [target, form] = [Vue.shallowRef(), Vue.shallowRef()];
    const binding = new import_binding.Binding(props(), (live) => form.value = live && Vue.markRaw(live));
    const slots = Vue.shallowRef(binding.slots.all());
    binding.slots.subscribe(() => slots.value = binding.slots.all());
    const innerHTML = (0, import_server_html.serverHtml)(props(), Vue.useId());
    expose({ form });
    Vue.onMounted(() => {
      const watched = () => {
        (0, import_binding.fingerprintsOf)(props());
        return props();
      };
      Vue.watch(watched, (now) => binding.update(target.value, now), { immediate: true });
    });
    Vue.onUnmounted(() => binding.destroy());
    return () => Vue.h("div", [
      Vue.h("div", { ref: target, "data-qf-lacks-defaults": "", ...innerHTML && { innerHTML } }),
      ...slots.value.map((slot) => teleported(slot, given.components?.[slot.type]))
    ]);
  }
});
const QuireForm = component;
