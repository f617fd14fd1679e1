// Calls of the API, typed by its OpenAPI document.

import { Signal } from '../ui/signal';
import { language, t } from '../words';
import type { components, paths } from './schema';

export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

type Verb = 'get' | 'post' | 'put' | 'patch' | 'delete';
export type Route = {
  [Path in keyof paths]: {
    [V in Verb]: paths[Path][V] extends { responses: unknown } ? `${Uppercase<V>} ${Path}` : never;
  }[Verb];
}[keyof paths];
type Operation<R> = R extends `${infer V} ${infer Path extends keyof paths}`
  ? paths[Path][Lowercase<V> & keyof paths[Path]]
  : never;
type Json<T> = T extends { content: { 'application/json': infer Content } } ? Content : never;
type Given<T> = [NonNullable<T>] extends [never] ? unknown : NonNullable<T>;

export type Params<R> =
  Operation<R> extends { parameters: { path?: infer Path; query?: infer Query } }
    ? object & Given<Path> & Given<Query>
    : never;
type Body<R> =
  Operation<R> extends { requestBody: infer Content }
    ? [Json<Content>] extends [never]
      ? Blob
      : Json<Content>
    : undefined;
export type Answer<R> =
  Operation<R> extends { responses: infer All } ? Json<All[keyof All & (200 | 201)]> : never;

export interface Complaint {
  code?: string;
  message: string;
  hint?: string | null;
  field?: string | null;
  place?: { node?: string; field?: string | null; theirs?: unknown; yours?: unknown } | null;
}

export class Problem extends Error {
  /** The status is 0 if there was no answer. */
  constructor(
    readonly status: number,
    readonly complaint: Complaint,
  ) {
    super([complaint.message, complaint.hint].filter(Boolean).join(' '));
  }

  /** The same request may work later. */
  get isPassing(): boolean {
    return [0, 401, 408, 429, 502, 503, 504, 507].includes(this.status);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Tells that the server no longer knows the session. */
export const signedOut = new Signal();

export function address<R extends Route>(route: R, params: Params<R>): string {
  const query = new URLSearchParams({ lang: language });
  let path = route.slice(route.indexOf(' ') + 1);
  for (const [name, value] of Object.entries(
    params as Record<string, string | number | boolean | undefined>,
  )) {
    if (path.includes(`{${name}}`)) path = path.replace(`{${name}}`, encodeURIComponent(value ?? ''));
    else if (value !== undefined && value !== '') query.set(name, String(value));
  }
  return `${path}?${query}`;
}

function noAnswer(): never {
  throw new Problem(0, { message: t('page-the-server-does-not-answer') });
}

async function send(route: Route, url: string, body?: unknown, signal?: AbortSignal): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(url, {
    method: route.slice(0, route.indexOf(' ')),
    headers: { 'X-Fmea': '1', 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile || body === undefined ? body : JSON.stringify(body),
    keepalive: route.endsWith('/presence'),
    signal,
  }).catch(noAnswer);
  if (response.ok) return response;
  if (response.status === 401 && route !== 'POST /api/session') signedOut.notify();
  // A proxy answers with a page of its own.
  const complaint = (await response.json().catch(() => ({
    message: t('page-the-server-answered-with-error-status', { status: response.status }),
  }))) as Complaint;
  throw new Problem(response.status, complaint);
}

export async function call<R extends Route>(
  route: R,
  params: Params<R>,
  body?: Body<R>,
  signal?: AbortSignal,
): Promise<Answer<R>> {
  const response = await send(route, address(route, params), body, signal);
  return (response.status === 204 ? undefined : await response.json().catch(noAnswer)) as Answer<R>;
}

/** Unlike a link, this can show why a document could not be made. */
export async function download<R extends Route>(route: R, params: Params<R>): Promise<void> {
  const response = await send(route, address(route, params));
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob().catch(noAnswer));
  link.download = decodeURIComponent(name ?? '');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
