var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  createForm: () => createForm
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../error.js");
var import_controls = require("./controls.js");
var import_drafts = require("./drafts.js");
var import_effects = require("./effects.js");
var import_events = require("./events.js");
var import_files = require("./files.js");
var import_focus = require("./focus.js");
var import_handover = require("./handover.js");
var import_history = require("./history.js");
var import_name = require("./name.js");
var import_pending = require("./pending.js");
var import_presses = require("./presses.js");
var import_print = require("./print.js");
var import_revisions = require("./revisions.js");
var import_settings = require("./settings.js");
var import_takeover = require("./takeover.js");
var import_tasks = require("./tasks.js");
function createForm(parts) {
  const { core, target, view, options } = parts;
  const life = new AbortController();
  const { signal } = life;
  const { warnings } = core.about;
  const claim = () => (0, import_name.claimName)(core.about, options.persistKey, target, signal);
  const name = claim();
  const existing = (0, import_takeover.plainRoot)(target);
  if (existing)
    (0, import_takeover.takeAnswers)(existing, core);
  const handover = options.history ? (0, import_handover.takeHandover)(parts, name) : void 0;
  if (handover)
    core.run({ kind: "succeedTo", snapshot: handover.snapshot });
  const drafts = new import_drafts.Drafts(parts, name, claim, signal);
  if (existing)
    (0, import_takeover.takePlace)(existing, core);
  const refocus = (0, import_focus.noteFocus)(existing);
  const root = core.draw(view, target.ownerDocument, existing);
  if (!existing)
    target.replaceChildren(root);
  const [events, tasks, pending] = [new import_events.Events(target), new import_tasks.Tasks(core), new import_pending.Pending(core, root, signal)];
  const files = new import_files.Files(core, root, pending, handover?.files ?? [], signal);
  const controls = new import_controls.Controls(parts, root, pending, files, signal);
  async function move(command) {
    if (!pending.isIdle)
      await pending.idle();
    const from = core.page().index;
    core.run(command);
    await tasks.idle();
    return core.page().index - from;
  }
  const form = {
    warnings,
    values: () => core.values(),
    thankYou: () => core.thankYou(),
    setValues: (values) => core.run({ kind: "setValues", values }),
    setErrors: (errors) => core.run({ kind: "setErrors", errors }),
    setSchema: async (schema) => revisions.make({ schema: (0, import_error.schemaText)(schema) }),
    setLocale: (locale) => revisions.make({ locale: locale || (0, import_settings.nearestLocale)(target) }),
    reset() {
      core.run({ kind: "reset" });
      void revisions.drawOnceAtRest();
    },
    next: async () => await move({ kind: "next" }) > 0,
    back: async () => await move({ kind: "back" }) < 0,
    goTo: (pageId) => move({ kind: "goTo", page: pageId }).then(() => core.page().id === pageId),
    submit: () => move({ kind: "submit" }).then(() => core.isDone()),
    on(eventName, listener) {
      const unsubscribe = events.on(eventName, listener);
      if (eventName === "ready" && isAnnounced)
        queueMicrotask(() => listener({ form }));
      return unsubscribe;
    },
    destroy() {
      if (signal.aborted)
        return;
      drafts.flush();
      life.abort();
      tasks.abandon();
      core.destroy();
      root.remove();
      controls.sweep();
    }
  };
  const history = options.history ? new import_history.PageHistory(form, core, name, view, signal) : void 0;
  if (history)
    (0, import_handover.offerHandovers)(parts, name, { root, files, history }, signal);
  const wiring = { ...parts, root, events, tasks, pending, drafts, files, controls, history, warnings };
  const revisions = new import_revisions.Revisions(wiring, signal);
  core.handlers = (0, import_effects.handleEffects)(wiring);
  (0, import_presses.holdStillWhilePressed)(core, root, view, signal);
  (0, import_print.printWholeAnswers)(root, signal);
  core.run({ kind: "flush" });
  files.takeChosen();
  void controls.ready().then(refocus);
  if (handover) {
    void history?.follow();
    (0, import_focus.moveFocus)(root, root.querySelector(".qf-title") ?? root, true);
  } else {
    history?.claimEntry();
  }
  let isAnnounced = false;
  queueMicrotask(() => {
    if (!signal.aborted)
      events.emit("ready", { form });
    isAnnounced = true;
  });
  return form;
}
