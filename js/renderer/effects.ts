// Carries out what the Rust session asks for.

import type { Outcome } from '../generated/wire.js';
import type { Problem, Submission } from '../types.js';
import { prepare, runChecks } from './callbacks.js';
import type { Controls } from './controls.js';
import type { EffectHandlers, EffectOf } from './core.js';
import type { Drafts } from './drafts.js';
import type { Events } from './events.js';
import type { Files } from './files.js';
import { CONTROLS, moveFocus } from './focus.js';
import type { PageHistory } from './history.js';
import type { FormParts } from './parts.js';
import type { Pending } from './pending.js';
import { send } from './send.js';
import type { Tasks } from './tasks.js';

/** Long enough to see what was chosen, and to finish a double click, before the page turns. */
const PAUSE_MS = 350;

export interface Wiring extends FormParts {
  root: HTMLElement;
  pending: Pending;
  events: Events;
  tasks: Tasks;
  drafts: Drafts;
  files: Files;
  controls: Controls;
  history: PageHistory | undefined;
  warnings: Problem[];
}

export function handleEffects(wiring: Wiring): EffectHandlers {
  const { core, options, view, root, events, tasks, drafts, files, controls, history, warnings } = wiring;

  async function unreadableFiles(attached: EffectOf<'send'>['files']): Promise<Outcome | undefined> {
    const unreadable = await files.unreadable(attached.map(({ id }) => id));
    return unreadable.length ? { kind: 'unreadable', files: unreadable } : undefined;
  }

  function submit({ ticket, body, thankYou, files: attached }: EffectOf<'send'>): void {
    tasks.start(ticket, 'server', async (signal) => {
      const unreadable = attached.length ? await unreadableFiles(attached) : undefined;
      if (unreadable) return unreadable;
      let isWanted = true as boolean;
      const preventDefault = (): void => void (isWanted = false);
      const submission = JSON.parse(body) as Submission;
      if (!events.emit('submit', { submission, thankYou, preventDefault }) || !isWanted || signal.aborted)
        return { kind: 'cancelled' };
      // With the request in the draft, a retry after a reload is still recognised as one.
      drafts.save();
      const outcome = await send(options, {
        url: options.action ?? `/api/forms/${encodeURIComponent(core.about.alias || 'form')}/submit`,
        base: view.document.baseURI,
        body,
        files: attached.map(({ field, id }) => ({ field, file: files.get(id) })),
        signal,
        onProgress: (percent) => core.run({ kind: 'resume', ticket, outcome: { kind: 'progress', percent } }),
      });
      // A file that changes during its upload looks like a lost connection.
      const isLost = outcome.kind === 'failed' && outcome.failure === 'network';
      return (isLost && (await unreadableFiles(attached))) || outcome;
    });
  }

  return {
    change(detail) {
      drafts.saveSoon();
      controls.sweep();
      // Worked out only if read, so that a key costs the same in a form of any size.
      events.emit('change', {
        ...detail,
        get values() {
          return core.values();
        },
      });
    },
    forgot: () => drafts.saveSoon(),
    warnings({ problems }) {
      for (const problem of problems) {
        if (warnings.some(({ path, message }) => path === problem.path && message === problem.message)) continue;
        warnings.push(problem);
        console.warn(`quire-form: ${problem.path}: ${problem.message}`);
      }
    },
    lookUp: (detail) => void controls.lookUp(detail),
    page({ page, isBackward }) {
      drafts.save();
      controls.sweep();
      history?.record(page.id, isBackward);
      events.emit('page', page);
    },
    invalid: (detail) => events.emit('invalid', detail),
    error: (detail) => events.emit('error', { ...detail, cause: tasks.lastError }),
    success(detail) {
      const { redirectUrl } = detail.thankYou;
      drafts.clear();
      controls.sweep();
      events.emit('success', detail);
      if (redirectUrl) view.location.assign(new URL(redirectUrl, view.document.baseURI));
    },
    reset() {
      drafts.clear();
      files.clear();
    },
    abandon: () => tasks.abandon(),
    check: (detail) => tasks.start(detail.ticket, 'check', (signal) => runChecks(options, detail, signal)),
    prepare: (detail) => tasks.start(detail.ticket, 'captcha', (signal) => prepare(options, detail, signal)),
    send: submit,
    pause: (answer) => setTimeout(() => core.run({ kind: 'advance', ...answer }), PAUSE_MS),
    control: ({ state }, container) => controls.show(container, state),
    focus({ isNewPage }, element) {
      // Either stands for a control that is still loading.
      if (!element.matches('label,fieldset')) return moveFocus(root, element, isNewPage);
      const control = (): HTMLElement | null | undefined =>
        (element as Partial<HTMLLabelElement>).control ?? element.closest('.qf-field')?.querySelector(CONTROLS);
      void controls.ready().then(() => moveFocus(root, control() ?? element, false));
    },
  };
}
