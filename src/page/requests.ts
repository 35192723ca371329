// What Turbo and htmx, in versions 2 and 4, say of the submits that they send.
import { matches, queryAll } from '../dom/dom.js';
import { actionOf, resolveAddress } from './destination.js';
import { answerOf, judge, type Answer, type Outcome } from './outcome.js';

export interface Submitter {
  /** Returns the function that takes the outcome of the form's latest submit. */
  latest(): ((outcome: Outcome) => void) | undefined;
  /** A submit that has no submit event. */
  begin(): void;
  /** The answer to the latest submit sends the browser to another page. */
  redirected(): void;
}

/** The forms that have a draft. */
export const submitters = new WeakMap<EventTarget, Submitter>();

interface HtmxContext {
  sourceElement: Element;
  sourceEvent?: Event;
  request: { method: string; action: string };
  response: { raw: Response };
  text?: string;
}

interface Detail {
  // Turbo
  formSubmission: { formElement: HTMLFormElement };
  success?: boolean;
  fetchResponse?: { response: Response; responseHTML: Promise<string | undefined> };
  // htmx 4
  ctx?: HtmxContext;
  // htmx 2
  xhr: XMLHttpRequest;
  requestConfig: { elt: Element; verb: string; path: string; triggeringEvent?: Event };
}

const SUBMIT_BUTTON = 'button:not([type=button],[type=reset]),input[type=submit]';

type Take = (answer: Answer, text?: string, header?: (name: string) => string | null) => void;

/** For each request under way, the function that takes its answer. */
const requests = new WeakMap<object, Take>();

function follow(request: object, form: EventTarget | null): void {
  const submitter = form && submitters.get(form);
  const settle = submitter?.latest();
  const from = location.href;
  if (!settle) return;
  requests.set(request, (answer, text = '', header) => {
    // The server may have htmx redirect. HX-Location can be JSON with a path.
    const load = header?.('HX-Redirect');
    const to = load ?? header?.('HX-Location')?.replace(/^{.*"path":\s*"(.*?)".*/, '$1');
    const redirect = to ? resolveAddress(to) : answer.redirect;
    settle(judge({ ...answer, redirect, asksForPassword: /type=["']?password/i.test(text) }, from));
    if (load) submitter?.redirected();
  });
}

function startHtmx({ ctx, xhr, requestConfig }: Detail): void {
  const source = ctx?.sourceElement ?? requestConfig.elt;
  const event = ctx ? ctx.sourceEvent : requestConfig.triggeringEvent;
  const method = ctx?.request.method ?? requestConfig.verb;
  const { form } = source as HTMLButtonElement;
  if (event?.type === 'submit') {
    follow(ctx ?? xhr, event.target);
  } else if (source.matches(SUBMIT_BUTTON) && form && !/get/i.test(method)) {
    // A button's own request is like a formaction, unless it goes where the form does or the form
    // has no other way to be sent.
    const isOwn =
      matches(form, '[action]') &&
      resolveAddress(ctx?.request.action ?? requestConfig.path) === actionOf(form);
    if (!isOwn && matches(form, '[action],[hx-post],[hx-put],[hx-patch]')) return;
    submitters.get(form)?.begin();
    // Of several such buttons, any may be a preview.
    if (queryAll(form, SUBMIT_BUTTON).length < 2) follow(ctx ?? xhr, form);
  }
}

function endTurbo({ formSubmission, success, fetchResponse }: Detail): void {
  const take = requests.get(formSubmission);
  // Turbo has no verdict on a request that was given up, or on a 200 without a redirect.
  if (!take || success === undefined) return;
  if (!fetchResponse) {
    take({ status: 0 });
    return;
  }
  const { response, responseHTML } = fetchResponse;
  take(answerOf(response));
  if (!response.redirected) return;
  responseHTML.then(
    (text) => {
      take(answerOf(response), text);
    },
    () => undefined,
  );
}

function failHtmx({ ctx, xhr }: Detail): void {
  requests.get(ctx ?? xhr)?.({ status: 0 });
}

const listeners: Record<string, (detail: Detail) => void> = {
  'turbo:submit-start': ({ formSubmission }) => {
    follow(formSubmission, formSubmission.formElement);
  },
  'turbo:submit-end': endTurbo,
  'htmx:beforeRequest': startHtmx,
  'htmx:before:request': startHtmx,
  // These two come before the swap, whose form must already know.
  'htmx:beforeOnLoad': ({ xhr, requestConfig }) => {
    const { status, responseURL: url } = xhr;
    const redirect = url !== new URL(requestConfig.path, document.baseURI).href && url;
    requests.get(xhr)?.({ status, redirect }, String(xhr.response), (name) =>
      // Asking for a header that is not there can log an error.
      xhr.getAllResponseHeaders().includes(name.toLowerCase()) ? xhr.getResponseHeader(name) : null,
    );
  },
  'htmx:after:request': ({ ctx }) => {
    if (!ctx) return;
    const { raw } = ctx.response;
    requests.get(ctx)?.(answerOf(raw), ctx.text, (name) => raw.headers.get(name));
    requests.delete(ctx);
  },
  'htmx:sendError': failHtmx,
  'htmx:timeout': failHtmx,
  'htmx:error': ({ ctx }) => {
    if (ctx) requests.get(ctx)?.({ status: 0 });
  },
};

export function watchRequests(): void {
  for (const [type, listener] of Object.entries(listeners)) {
    const handle = (event: Event) => {
      const { detail } = event as CustomEvent<Detail | null>;
      if (detail) listener(detail);
    };
    addEventListener(type, handle, true);
  }
}
