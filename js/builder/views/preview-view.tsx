import { QuireError } from '../../error.js';
import { languageChoices } from '../model/translatable.js';
import { Button } from '../parts/buttons.js';
import { type VNode, h, useEditor, useEffect, useMemo, useRef, useState } from '../parts/dom.js';
import { Segments, Select } from '../parts/inputs.js';
import { Preview, type Seen } from './preview.js';
import { ProblemList } from './problems.js';
import { Reasons } from './reasons.js';

export function PreviewView(): VNode {
  const [editor, stage] = [useEditor(), useRef<HTMLDivElement>(null)];
  const [[width, setWidth], [locale, setLocale], [starts, setStarts]] = [
    useState('desktop'),
    useState('en'),
    useState(0),
  ];
  const [seen, setSeen] = useState<Seen | 'broken'>();
  const languages = useMemo(() => languageChoices(editor.schema), [editor.schema]);

  const preview = useMemo(() => new Preview(editor, setSeen), [starts]);
  useEffect(() => () => preview.stop(), [preview]);
  useEffect(() => {
    preview.show(JSON.stringify(editor.schema), locale, stage.current).catch((error: unknown) => {
      if (!(error instanceof QuireError)) throw error;
      setSeen('broken');
    });
  }, [preview, editor.schema, locale]);

  function restart(): void {
    editor.show({ answers: {}, page: undefined });
    setStarts(starts + 1);
  }
  return (
    <div class="qb-preview">
      <div class="qb-stage" data-pane>
        <div class="qb-row">
          <div role="radiogroup" aria-label="Width">
            <Segments
              value={width}
              entries={[
                ['desktop', 'Desktop'],
                ['phone', 'Phone'],
              ]}
              onChoose={setWidth}
            />
          </div>
          {languages.length > 1 && (
            <Select ties={{ 'aria-label': 'Language' }} value={locale} entries={languages} onChoose={setLocale} />
          )}
          <Button onPress={restart}>Start again</Button>
        </div>
        {seen === 'broken' && (
          <div class="qb-panel qb-stack">
            <h2>The form cannot run yet</h2>
            <ProblemList onlyErrors />
          </div>
        )}
        <div class="qb-device" data-width={width} hidden={seen === 'broken'} ref={stage} />
      </div>
      {typeof seen === 'object' && (
        <div class="qb-side qb-scroll" role="group" aria-label="Reasons" tabIndex={0} data-pane>
          <Reasons {...seen} />
        </div>
      )}
    </div>
  );
}
