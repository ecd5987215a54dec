import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { path, urlOf } from '../api/client.js';
import type { Answer, EntryDetail, StoredFile } from '../api/types.js';
import { type Json, type JsonObject, isObject, textOf } from '../library.js';
import { Icon } from '../parts/icon.js';
import { fileSize } from '../parts/words.js';

/** An alias may itself have a dot, so the names are made, not taken apart. */
function drawnSignatures(value: Json, name = ''): [name: string, dataUrl: string][] {
  if (Array.isArray(value)) return value.flatMap((row, at) => drawnSignatures(row, `${name}[${at}]`));
  if (isObject(value))
    return Object.entries(value).flatMap(([key, inner]) => drawnSignatures(inner, name ? `${name}.${key}` : key));
  return typeof value === 'string' && /^data:image\/png;base64,[\w+/=]+$/.test(value) ? [[name, value]] : [];
}

const LARGEST_PICTURE = 10 * 2 ** 20;
const ADDRESS = /^[\w.+'-]{1,64}@[\w.-]{3,255}$/;

function FileLink({ entryId, file }: { entryId: string; file: StoredFile }): VNode {
  const [url, [isBroken, setBroken]] = [urlOf(path`/entries/${entryId}/files/${file.id}`), useState(false)];
  const isPicture = /^image\/(png|jpeg|gif|webp)$/.test(file.type) && file.size <= LARGEST_PICTURE;
  return (
    <>
      {isPicture && !isBroken && (
        <img class="qa-picture" src={url} alt="" loading="lazy" onError={() => setBroken(true)} />
      )}
      <a class="qa-file" href={url} download>
        <Icon name="clip" />
        <bdi>{file.name}</bdi>
        <span class="qa-help">{fileSize(file.size)}</span>
      </a>
    </>
  );
}

export function Answers({ entry }: { entry: EntryDetail }): VNode {
  const [signatures, named] = [
    new Map(drawnSignatures(entry.values as Json)),
    new Set(entry.answers.map(({ name }) => name)),
  ];
  // A label may start with an answer in another script.
  const direction = /^(ar|he|fa|ur)\b/i.test(entry.locale) ? 'rtl' : 'ltr';
  const hidden = Object.entries(entry.hiddenFields as JsonObject);
  const unnamed = [...new Set(entry.files.map(({ field }) => field))].filter((name) => !named.has(name));

  function shown({ name, text }: Answer): VNode | VNode[] {
    const [files, signature] = [entry.files.filter(({ field }) => field === name), signatures.get(name)];
    if (files.length > 0) return files.map((file) => <FileLink key={file.id} entryId={entry.id} file={file} />);
    if (signature && signature !== text) return <img class="qa-picture" src={signature} alt="The signature" />;
    if (ADDRESS.test(text)) return <a href={`mailto:${text}`}>{text}</a>;
    return text ? <bdi>{text}</bdi> : <span class="qa-soft">No answer</span>;
  }
  return (
    <dl class="qa-answers">
      {[...entry.answers, ...unnamed.map((name) => ({ name, label: '', text: '' }))].map((answer, at) => (
        <div key={at}>
          <dt>
            <span dir={direction}>{answer.label || answer.name}</span>
          </dt>
          <dd>{shown(answer)}</dd>
        </div>
      ))}
      {hidden.map(([name, value]) => (
        <div key={name}>
          <dt>
            <bdi>{name}</bdi> (from the link or page)
          </dt>
          <dd>
            <bdi>{typeof value === 'object' ? JSON.stringify(value) : textOf(value)}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}
