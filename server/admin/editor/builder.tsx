import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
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

export function Builder({
  draft,
  templates,
  published,
}: {
  draft: OpenDraft;
  templates: Template[];
  published: object | undefined;
}): VNode {
  const [host, [builder]] = [
    useRef<HTMLDivElement>(null),
    useState(() => document.createElement('quire-form-builder')),
  ];
  useLayoutEffect(
    () => void (builder.options = { hosted: true, published, fieldTypes: hostFieldTypes() }),
    [published],
  );
  useLayoutEffect(() => {
    const [{ schema, takeBack }, { loads }, stop] = [lend(draft.schema, templates), draft, new AbortController()];
    const settle = (draft.settle = (): void => builder.querySelector<HTMLElement>(':focus')?.blur());
    const onChange = (edited: Json): void => (draft.loads === loads ? draft.change(takeBack(edited)) : undefined);
    builder.schema = schema as object;
    builder.addEventListener('quire:schema', ({ detail }) => onChange(detail.schema as Json), { signal: stop.signal });
    addEventListener('beforeunload', settle, { capture: true, signal: stop.signal });
    if (!builder.isConnected) host.current?.append(builder);
    return () => {
      settle();
      stop.abort();
      if (!draft.isSaved) void draft.save();
    };
  }, [draft.loads]);
  return <div ref={host} class="qa-builder" />;
}
