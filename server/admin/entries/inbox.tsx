import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type Query, get, isAdministrator } from '../api/client.js';
import type { Activities, Counts, EntryPage, FormRecord } from '../api/types.js';
import { Button, LinkButton } from '../parts/buttons.js';
import { openDialog } from '../parts/dialogs.js';
import { Icon } from '../parts/icon.js';
import { Empty, Loaded, Tabs } from '../parts/layout.js';
import { Paging, pageQuery } from '../parts/paging.js';
import { SearchBox } from '../parts/search.js';
import { entryCount, number } from '../parts/words.js';
import { address, changeQuery, hrefOf } from '../state/address.js';
import { useEvery, useLoad } from '../state/loading.js';
import { BulkActions, type Selection, sizeOf } from './bulk.js';
import { EntryList } from './entry-list.js';
import { ExportDialog } from './export-dialog.js';
import { Filters, clearFilters, filterCount, filterQuery, isNarrowed } from './filters.js';
import { stepsOf, trail } from './trail.js';

const FRESH_SECONDS = 30;
const NOTHING: Selection = { ids: [] };

function NoEntries({ form }: { form: FormRecord | undefined }): VNode {
  const { after, spam } = address.value.query;
  if (after)
    return (
      <Empty
        icon="inbox"
        title="There are no older entries"
        action={<Button onPress={() => changeQuery({ after: undefined })}>Go to the newest</Button>}
      />
    );
  if (isNarrowed())
    return (
      <Empty
        icon="search"
        title="No entry matches"
        action={<Button onPress={clearFilters}>Clear the search and filters</Button>}
      >
        {address.value.query['q'] && 'Every word must be in the answers. Accents count.'}
      </Empty>
    );
  if (spam)
    return (
      <Empty icon="yes" title="No spam">
        Suspected spam waits here and sends nothing, until you restore it.
      </Empty>
    );
  const share = form && isAdministrator() && (
    <LinkButton href={hrefOf(['forms', form.alias, 'share'])}>Share the form</LinkButton>
  );
  return (
    <Empty icon="inbox" title="No entries yet" action={share}>
      What visitors send arrives here.
    </Empty>
  );
}

/** All that match now: they are counted again, since the list may be old. */
async function allMatching(matching: Query): Promise<Selection> {
  const [newest] = (await get<EntryPage>('/entries', { ...matching, take: 1 })).entries;
  const { entries: count } = await get<Counts>('/entries/counts', matching);
  return newest ? { matching, upTo: newest.id, count, except: [] } : NOTHING;
}

/** What was chosen in one view, also by a reply that comes late, counts in no other. Nor does a row that has gone. */
function useSelection(view: string, shownIds: string[]): [Selection, (selection: Selection) => void] {
  const [chosen, setChosen] = useState({ view, selection: NOTHING });
  useLayoutEffect(() => setChosen({ view, selection: NOTHING }), [view]);
  const own = chosen.view === view ? chosen.selection : NOTHING;
  const isShown = (id: string): boolean => shownIds.includes(id);
  const shown = (all: Selection): Selection => ('ids' in all ? { ids: all.ids.filter(isShown) } : all);
  return [shown(own), (selection) => setChosen({ view, selection: shown(selection) })];
}

/** With no `form`, that of every form. */
export function Inbox({ form }: { form?: FormRecord }): VNode {
  const [{ parts, query, href }, filter] = [address.value, filterQuery()];
  const [matching, paging] = [{ ...filter, form: form?.alias }, pageQuery()];
  const view = JSON.stringify([matching, paging]);
  async function loadPage(signal: AbortSignal): Promise<EntryPage & { view: string }> {
    await trail.changing;
    return { view, ...(await get<EntryPage>('/entries', { ...matching, ...paging, preview: true }, signal)) };
  }
  const page = useLoad(loadPage, [view]);
  const newestId = paging.after ? undefined : page.data?.entries[0]?.id;
  // Counting reads every entry, so it waits for the list, and is done again only when that has news.
  const all = useLoad(
    async (signal) => page.data && get<Counts>('/entries/counts', { form: form?.alias, spam: filter['spam'] }, signal),
    [Boolean(page.data), filter['spam'], !isNarrowed() && newestId],
  );
  const narrowed = useLoad(
    async (signal) => (isNarrowed() ? get<Counts>('/entries/counts', matching, signal) : undefined),
    [matching],
  );
  const activity = useLoad((signal) => get<Activities>('/activity', {}, signal));
  const spam = activity.data?.forms
    .filter((it) => !form || it.form === form.alias)
    .reduce((sum, it) => sum + it.spam, 0);
  const [isFiltering, setFiltering] = useState(filterCount() > 0);
  const counted = isNarrowed() ? narrowed : all;
  const [total, ids] = [
    counted.isBusy ? undefined : counted.data?.entries,
    page.data?.entries.map(({ id }) => id) ?? [],
  ];
  const [selection, setSelection] = useSelection(view, page.data?.view === view ? ids : []);
  const [size, ticked] = [
    sizeOf(selection),
    new Set('ids' in selection ? selection.ids : ids.filter((id) => !selection.except.includes(id))),
  ];

  useLayoutEffect(() => {
    if (page.data?.view !== view) return;
    Object.assign(trail, { steps: stepsOf(page.data, href), matching, next: page.data.next });
    document.getElementById(`entry-${trail.lastOpened}`)?.focus();
    trail.lastOpened = undefined;
  }, [page.data]);
  useEvery(FRESH_SECONDS, page.reload, size === 0 && !isNarrowed());

  function reload(): void {
    setSelection(NOTHING);
    for (const loading of [page, all, narrowed, activity]) loading.reload();
  }
  function tick(some: string[], isOn: boolean): void {
    const kept = ids.filter((id) => (some.includes(id) ? isOn : ticked.has(id)));
    if ('ids' in selection || kept.length === 0) setSelection({ ids: kept });
    else setSelection({ ...selection, except: ids.filter((id) => !kept.includes(id)) });
  }
  const isWholePage = ids.every((id) => ticked.has(id));
  const folder = (isSpam: true | undefined): string => hrefOf(parts, { ...query, after: undefined, spam: isSpam });
  return (
    <>
      <div class="qa-tools">
        <Tabs
          label="Folders"
          tabs={[
            [folder(undefined), 'Received', !filter['spam']],
            [folder(true), spam ? `Spam (${number(spam)})` : 'Spam', Boolean(filter['spam'])],
          ]}
        />
        <SearchBox label="Search answers" />
        <button type="button" class="qa-button" aria-expanded={isFiltering} onClick={() => setFiltering(!isFiltering)}>
          <Icon name="filter" /> Filters{filterCount() > 0 && ` (${filterCount()})`}
        </button>
        <Button
          icon="download"
          isOff={ids.length === 0}
          onPress={() =>
            openDialog(
              <ExportDialog
                form={form?.alias}
                usual={page.data?.entries[0]?.form}
                filter={filter}
                hasSelection={size > 0}
              />,
            )
          }
        >
          Export
        </Button>
      </div>
      {isFiltering && <Filters counts={all.data} />}
      <Loaded from={page}>
        {({ entries, next }) =>
          entries.length === 0 ? (
            <div role="status">{!page.isBusy && <NoEntries form={form} />}</div>
          ) : (
            <>
              <div class="qa-list" aria-busy={page.isBusy} inert={Boolean(page.error)}>
                <div class="qa-list-head" data-selecting={size > 0 || undefined}>
                  {isAdministrator() && (
                    <label class="qa-select">
                      <input
                        type="checkbox"
                        aria-label="Select this page"
                        checked={isWholePage}
                        indeterminate={size > 0 && !isWholePage}
                        onChange={() => tick(ids, !isWholePage)}
                      />
                    </label>
                  )}
                  <span role="status">
                    {size > 0 ? `${number(size)} selected` : total !== undefined && entryCount(total)}
                  </span>
                  {isWholePage && total !== undefined && total > size && 'ids' in selection && (
                    <Button look="bare" onPress={async () => setSelection(await allMatching(matching))}>
                      Select all {number(total)}
                    </Button>
                  )}
                  {size > 0 && (
                    <div class="qa-row" role="group" aria-label="Actions for the selected entries">
                      <BulkActions
                        selection={selection}
                        counts={all.data}
                        isSpam={Boolean(filter['spam'])}
                        onDone={reload}
                      />
                    </div>
                  )}
                </div>
                <EntryList
                  entries={entries}
                  showsForm={!form}
                  ticked={isAdministrator() ? ticked : undefined}
                  onTick={tick}
                />
              </div>
              <Paging next={next} isBusy={page.isBusy} />
            </>
          )
        }
      </Loaded>
    </>
  );
}
