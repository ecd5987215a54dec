import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { FILES } from '../api/site.js';
import type { Template } from '../api/types.js';
import type { Json } from '../library.js';
import { hostFieldTypes } from '../state/directory.js';
import type { OpenDraft } from './draft.js';
import { lend } from './lending.js';

interface Policy {
  createScriptURL(url: string): string;
}

const SCRIPT = `${FILES}quire-form-builder.js`;
const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
/** It allows this one script. */
const policy = trustedTypes?.createPolicy('quire-admin', { createScriptURL: () => SCRIPT });

let loading: Promise<unknown> | undefined;

/** Most visits do not need it, so it is not part of this script. */
export function loadBuilder(): Promise<unknown> {
  return (loading ??= new Promise((onload, onerror) => {
    const src = policy?.createScriptURL(SCRIPT) ?? SCRIPT;
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  }).catch(() => {
    loading = undefined;
    throw new Error('The builder could not be loaded. Check your connection.');
  }));
}

export function Builder({ draft, templates }: { draft: OpenDraft; templates: Template[] }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [builder, { schema, takeBack }] = [
      document.createElement('quire-form-builder'),
      lend(draft.schema, templates),
    ];
    builder.options = { hosted: true, fieldTypes: hostFieldTypes() };
    builder.schema = schema as object;
    builder.addEventListener('quire:schema', ({ detail }) => draft.change(takeBack(detail.schema as Json)));
    host.current?.replaceChildren(builder);
    return () => {
      // An alias or an option counts only when its box is left.
      builder.querySelector<HTMLElement>(':focus')?.blur();
      if (!draft.isSaved) void draft.save();
    };
  }, [draft, draft.loads]);
  return <div ref={host} class="qa-builder" />;
}
