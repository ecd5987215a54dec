import type { VNode } from 'preact';
import { isAdministrator } from '../api/client.js';
import type { Activity, Folder, FormRecord } from '../api/types.js';
import { openDialog } from '../parts/dialogs.js';
import { Icon } from '../parts/icon.js';
import { When } from '../parts/layout.js';
import { Menu, type MenuItem } from '../parts/menu.js';
import { capitalised, counted, entryCount } from '../parts/words.js';
import { go, hrefOf } from '../state/address.js';
import { useStore } from '../state/store.js';
import { MoveDialog, folderActions, formActions } from './actions.js';
import { type FolderId, type Item, foldersIn, formsIn, parentOf, placeName } from './arrangement.js';
import { closedFolders, dragProps, dragging, dropProps, placeAfterKey, setClosed, step } from './moving.js';
import { NewFormDialog } from './new-form.js';
import { StateBadges } from './state-badges.js';

export type Activities = Map<string, Activity>;

function Grip({ item }: { item: Item }): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow') || event.altKey) return;
    event.preventDefault();
    void step(item, event.key);
  }
  return (
    <button
      type="button"
      id={`grip-${item.id}`}
      class="qa-button qa-grip"
      data-look="bare"
      aria-label={`Move ${item.name}`}
      aria-describedby="moving-help"
      onKeyDown={onKeyDown}
      onClick={() => void openDialog(<MoveDialog item={item} />)}
    >
      <Icon name="grip" />
    </button>
  );
}

/** For a finger, which cannot drag. */
const steps = (item: Item): MenuItem[] =>
  Object.entries({ ArrowUp: 'Move up', ArrowDown: 'Move down' })
    .filter(([key]) => placeAfterKey(item, key))
    .map(([key, words]) => ({ words, action: () => step(item, key) }));

const movable = (item: Item): object => ({ ...dragProps(item), ...dropProps(item) });

export function FormRow({
  form,
  activity,
  isInTree,
}: {
  form: FormRecord;
  activity: Activity | undefined;
  isInTree?: boolean;
}): VNode {
  const canMove = isInTree && isAdministrator();
  const place = !isInTree && parentOf(form) ? `${placeName(parentOf(form))} · ` : '';
  const ways = ['edit', 'share'].map((part) => ({
    words: capitalised(part),
    action: () => go(hrefOf(['forms', form.alias, part])),
  }));
  const isToEdit = isAdministrator() && !activity?.entries;
  return (
    <li>
      <div class="qa-item" {...(canMove && movable(form))}>
        {canMove && <Grip item={form} />}
        <Icon name="form" />
        <div class="qa-item-name">
          <a href={hrefOf(['forms', form.alias, isToEdit ? 'edit' : 'entries'])} draggable={false} dir="auto">
            {form.name}
          </a>
          <span class="qa-help">
            {place}/f/{form.alias}
          </span>
        </div>
        <div class="qa-item-facts">
          <span class="qa-row">
            <StateBadges form={form} />
          </span>
          <span class="qa-item-count">
            {activity && (activity.entries ? entryCount(activity.entries) : 'No entries')}
          </span>
          <span class="qa-item-time">{activity?.lastEntryUtc && <When time={activity.lastEntryUtc} />}</span>
        </div>
        {isAdministrator() && (
          <Menu
            label={`Actions for ${form.name}`}
            items={[...ways, ...(canMove ? steps(form) : []), ...formActions(form)]}
          />
        )}
      </div>
    </li>
  );
}

const formCount = (id: FolderId): number =>
  foldersIn(id).reduce((sum, folder) => sum + formCount(folder.id), formsIn(id).length);

function FolderRow({ folder, activities }: { folder: Folder; activities: Activities }): VNode {
  const isOpen = !closedFolders.value.has(folder.id);
  const addForm = { words: 'New form here…', action: () => openDialog(<NewFormDialog folderId={folder.id} />) };
  return (
    <li>
      <div class="qa-item" data-folder {...(isAdministrator() && movable(folder))}>
        {isAdministrator() && <Grip item={folder} />}
        <button type="button" class="qa-folder" aria-expanded={isOpen} onClick={() => setClosed([folder.id], isOpen)}>
          <Icon name="folder" />
          <b dir="auto">{folder.name}</b>
          <span class="qa-help">{counted(formCount(folder.id), 'form')}</span>
          <Icon name={isOpen ? 'down' : 'forward'} />
        </button>
        {isAdministrator() && (
          <Menu label={`Actions for ${folder.name}`} items={[addForm, ...steps(folder), ...folderActions(folder)]} />
        )}
      </div>
      {isOpen && <Level id={folder.id} activities={activities} />}
    </li>
  );
}

function Level({ id, activities }: { id: FolderId; activities: Activities }): VNode | null {
  const [folders, forms] = [foldersIn(id), formsIn(id)];
  if (folders.length + forms.length === 0) return null;
  return (
    <ul>
      {folders.map((folder) => (
        <FolderRow key={folder.id} folder={folder} activities={activities} />
      ))}
      {forms.map((form) => (
        <FormRow key={form.id} form={form} activity={activities.get(form.alias)} isInTree />
      ))}
    </ul>
  );
}

export function FormTree({ activities }: { activities: Activities }): VNode {
  const dragged = useStore(dragging)?.item;
  useStore(closedFolders);
  return (
    <>
      <div class="qa-tree qa-list">
        <Level id={null} activities={activities} />
      </div>
      {dragged && parentOf(dragged) && (
        <p class="qa-drop" {...dropProps(null)}>
          Drop here for the top level
        </p>
      )}
      {isAdministrator() && (
        <p class="qa-help qa-for-pointers" id="moving-help">
          To move a form or folder, drag it, or use the arrow keys on its grip: up and down for the order, right into
          the folder above, and left out again.
        </p>
      )}
    </>
  );
}
