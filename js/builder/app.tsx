import { BuildView } from './build/build-view.js';
import { isProblem } from './model/findings.js';
import { counted } from './model/text.js';
import { Button, IconButton } from './parts/buttons.js';
import { type VNode, h, rootOf, useEditor, useId } from './parts/dom.js';
import { focusNextPane } from './parts/focus.js';
import { Tabs } from './parts/tabs.js';
import type { Editor } from './state/editor.js';
import type { View } from './state/screen.js';
import { Dialogs } from './views/dialogs.js';
import { PreviewView } from './views/preview-view.js';
import { PublishView } from './views/publish-view.js';
import { RulesView } from './views/rules-view.js';
import { TranslationsView } from './views/translations-view.js';
import { WorkflowsView } from './views/workflows-view.js';

const VIEWS: Record<View, [string, () => VNode]> = {
  build: ['Build', BuildView],
  rules: ['Thank-you and rules', RulesView],
  workflows: ['Workflows', WorkflowsView],
  translations: ['Translations', TranslationsView],
  preview: ['Preview', PreviewView],
  publish: ['Publish', PublishView],
};

/** Text in these is not in the schema, so the browser's own undo is the right one. */
const NOT_OURS = '[data-unsettled], .qf-root, dialog';

function onKeyDown(editor: Editor, event: KeyboardEvent): void {
  const [target, key] = [event.target as Element, event.key.toLowerCase()];
  // It would submit a form of the host's around the builder.
  if (key === 'enter' && target.matches('input:not([type=file], .qf-root *)')) return event.preventDefault();
  if (key === 'f6' && !editor.screen.dialog) focusNextPane(event.currentTarget as Element, event.shiftKey ? -1 : 1);
  else if (!(event.ctrlKey || event.metaKey) || event.altKey || target.closest(NOT_OURS)) return;
  else if (key === 'z' && !event.shiftKey) editor.undo();
  else if (key === 'z' || key === 'y') editor.redo();
  else return;
  event.preventDefault();
}

/** Safari gives a pressed button no focus, so a box would be removed without having been left. */
function leaveBox({ target }: PointerEvent): void {
  const focused = rootOf(target as Element).activeElement as HTMLElement | null;
  if (focused?.matches('input, textarea') && (target as Element).closest('.qb-pick, [role=tab], [role=treeitem]'))
    focused.blur();
}

function Bar({ panel }: { panel: string }): VNode {
  const editor = useEditor();
  const { last, next } = editor.history;
  const problems = editor.remarks.filter(isProblem);
  const tabs = Object.entries(VIEWS)
    .filter(([name]) => name !== 'publish' || !editor.options.hosted)
    .map(([name, [title]]): [View, string] => [name as View, title]);
  return (
    <div class="qb-bar" data-pane>
      <Tabs
        label="Parts of the builder"
        panel={panel}
        tabs={tabs}
        chosen={editor.screen.view}
        onChoose={(view) => editor.show({ view })}
      />
      <div class="qb-row">
        {problems.length > 0 && (
          <span class="qb-problems" data-level={problems[0]?.level}>
            <Button icon="problem" onPress={() => editor.show({ dialog: { is: 'problems' } })}>
              {counted(problems.length, 'problem')}
            </Button>
          </span>
        )}
        {editor.screen.imported?.formNumber === editor.formNumber && (
          <Button onPress={() => editor.show({ dialog: { is: 'notes' } })}>Import notes</Button>
        )}
        <IconButton
          icon="undo"
          label={last ? `Undo: ${last.what}` : 'Undo'}
          isOff={!last}
          onPress={() => editor.undo()}
        />
        <IconButton
          icon="redo"
          label={next ? `Redo: ${next.what}` : 'Redo'}
          isOff={!next}
          onPress={() => editor.redo()}
        />
        {!editor.options.hosted && <Button onPress={() => editor.show({ dialog: { is: 'start' } })}>New</Button>}
      </div>
    </div>
  );
}

export function App(): VNode {
  const [editor, panel] = [useEditor(), useId()];
  const { view, announcement, refusal } = editor.screen;
  const [, Chosen] = VIEWS[view];
  return (
    <div
      class="qb-root"
      lang="en"
      dir="ltr"
      onKeyDown={(event) => onKeyDown(editor, event)}
      onPointerDownCapture={leaveBox}
      onFocusOut={() => editor.history.close()}
    >
      <Bar panel={panel} />
      <div class="qb-view" id={panel} role="tabpanel" aria-labelledby={`${panel}-${view}`}>
        <Chosen />
      </div>
      <Dialogs />
      <div class="qb-unseen" role="status">
        {announcement}
      </div>
      <div role="alert">
        {refusal && (
          <div class="qb-refusal">
            <p>{refusal}</p>
            <IconButton icon="close" label="Dismiss" onPress={() => editor.show({ refusal: undefined })} />
          </div>
        )}
      </div>
    </div>
  );
}
