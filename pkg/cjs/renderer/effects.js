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
  handleEffects: () => handleEffects
});
module.exports = __toCommonJS(stdin_exports);
var import_callbacks = require("./callbacks.js");
var import_focus = require("./focus.js");
var import_send = require("./send.js");
const PAUSE_MS = 350;
function handleEffects(wiring) {
  const { core, options, view, root, events, tasks, drafts, files, controls, history, warnings } = wiring;
  async function unreadableFiles(attached) {
    const unreadable = await files.unreadable(attached.map(({ id }) => id));
    return unreadable.length ? { kind: "unreadable", files: unreadable } : void 0;
  }
  function submit({ ticket, body, thankYou, files: attached }) {
    tasks.start(ticket, "server", async (signal) => {
      const unreadable = attached.length ? await unreadableFiles(attached) : void 0;
      if (unreadable)
        return unreadable;
      let isWanted = true;
      const preventDefault = () => void (isWanted = false);
      const submission = JSON.parse(body);
      if (!events.emit("submit", { submission, thankYou, preventDefault }) || !isWanted || signal.aborted)
        return { kind: "cancelled" };
      drafts.save();
      const outcome = await (0, import_send.send)(options, {
        url: options.action ?? `/api/forms/${encodeURIComponent(core.about.alias || "form")}/submit`,
        base: view.document.baseURI,
        body,
        files: attached.map(({ field, id }) => ({ field, file: files.get(id) })),
        signal,
        onProgress: (percent) => core.run({ kind: "resume", ticket, outcome: { kind: "progress", percent } })
      });
      const isLost = outcome.kind === "failed" && outcome.failure === "network";
      return isLost && await unreadableFiles(attached) || outcome;
    });
  }
  return {
    change(detail) {
      drafts.saveSoon();
      controls.sweep();
      events.emit("change", {
        ...detail,
        get values() {
          return core.values();
        }
      });
    },
    forgot: () => drafts.saveSoon(),
    warnings({ problems }) {
      for (const problem of problems) {
        if (warnings.some(({ path, message }) => path === problem.path && message === problem.message))
          continue;
        warnings.push(problem);
        console.warn(`quire-form: ${problem.path}: ${problem.message}`);
      }
    },
    lookUp: (detail) => void controls.lookUp(detail),
    page({ page, isBackward }) {
      drafts.save();
      controls.sweep();
      history?.record(page.id, isBackward);
      events.emit("page", page);
    },
    invalid: (detail) => events.emit("invalid", detail),
    error: (detail) => events.emit("error", { ...detail, cause: tasks.lastError }),
    success(detail) {
      const { redirectUrl } = detail.thankYou;
      drafts.clear();
      controls.sweep();
      events.emit("success", detail);
      if (redirectUrl)
        view.location.assign(new URL(redirectUrl, view.document.baseURI));
    },
    reset() {
      drafts.clear();
      files.clear();
    },
    abandon: () => tasks.abandon(),
    check: (detail) => tasks.start(detail.ticket, "check", (signal) => (0, import_callbacks.runChecks)(options, detail, signal)),
    prepare: (detail) => tasks.start(detail.ticket, "captcha", (signal) => (0, import_callbacks.prepare)(options, detail, signal)),
    send: submit,
    pause: (answer) => setTimeout(() => core.run({ kind: "advance", ...answer }), PAUSE_MS),
    control: ({ state }, container) => controls.show(container, state),
    focus({ isNewPage }, element) {
      if (!element.matches("label,fieldset"))
        return (0, import_focus.moveFocus)(root, element, isNewPage);
      const control = () => element.control ?? element.closest(".qf-field")?.querySelector(import_focus.CONTROLS);
      void controls.ready().then(() => (0, import_focus.moveFocus)(root, control() ?? element, false));
    }
  };
}
