// The builder knows only a form's own email templates. The shared ones are lent to it as if they were, and taken
// out again before saving. One that was edited meanwhile stays, as the form's own.

import type { Template } from '../api/types.js';
import { type Json, type JsonObject, Place, isObject, withValueAt } from '../library.js';

function ownTemplates(schema: Json): [Place, JsonObject] {
  const place = new Place(schema, 'form').key('emailTemplates');
  return [place, isObject(place.value) ? place.value : {}];
}

export function lend(schema: Json, shared: Template[]): { schema: Json; takeBack(edited: Json): Json } {
  const [place, own] = ownTemplates(schema);
  const lent = new Map(shared.filter(({ name }) => !Object.hasOwn(own, name)).map(({ name, html }) => [name, html]));
  if (lent.size === 0) return { schema, takeBack: (edited) => edited };
  return {
    schema: withValueAt(schema, place.path, { ...own, ...Object.fromEntries(lent) }),
    takeBack(edited) {
      const [placeNow, all] = ownTemplates(edited);
      const kept = Object.entries(all).filter(([name, html]) => lent.get(name) !== html);
      if (kept.length === Object.keys(all).length) return edited;
      return withValueAt(edited, placeNow.path, kept.length > 0 ? Object.fromEntries(kept) : undefined);
    },
  };
}
