import type { Audit, Scope } from "../../api.js";
import { setMember } from "../../capture/json.js";
import { MASK } from "../../capture/secret-text.js";
import { setFieldsText } from "../../scopes/shortcuts.js";
import { type BodySample, describeBody } from "./body.js";
import type { Exchange, FrameworkFacts, HeaderValues } from "./exchange.js";
import { allowsFieldsText, fieldsText } from "./fields-text.js";
import { type Hides, maskPathValue, maskUrl, parsePairs } from "./mask-url.js";
import { DEFAULT_MAX_BODY_BYTES, type RouteAuditOptions } from "./options.js";
import { validationIssues, withoutRequestText } from "./request-error.js";

/** What every request's event holds, before masking. */
export interface RequestFacts extends FrameworkFacts {
  method: string;
  url: string;
  status: number | undefined;
  redirect: string | undefined;
  userAgent: string | undefined;
  referer: string | undefined;
}

/** A request that has ended, with all that is known about it. */
export interface EndedRequest extends RequestFacts {
  exchange: Exchange;
  options: RouteAuditOptions;
  requestSample: BodySample | undefined;
  responseSample: BodySample | undefined;
  parsedBody: unknown;
}

/** Proxies repeat the client's credentials under names of their own, which no rule for fields knows. */
const CREDENTIAL_HEADER = /auth|session|signature|jwt|csrf|xsrf|oidc|(^|-)key$/;

/** Compiles the function that writes a request's fields and its error to its scope. */
export function compileDescribeRequest(audit: Audit): (scope: Scope, request: EndedRequest) => void {
  const isSecret: Hides = (name) => audit.isSecret(name);
  const allowsText = allowsFieldsText(isSecret);
  return (scope, request) => {
    const { omit, requestHeaders, responseHeaders, requestBody, responseBody } = request.options;
    const hides = omit ? hidesAlso(isSecret, omit) : isSecret;
    const more = requestHeaders || responseHeaders || requestBody || responseBody;
    const text = allowsText && !more && request.error === undefined ? fieldsText(request, hides) : undefined;
    if (text !== undefined && setFieldsText(scope, text)) return;
    describeFacts(scope, request, hides, omit);
    if (more) describeMessages(scope, request, hides);
  };
}

function hidesAlso(hides: Hides, names: readonly string[]): Hides {
  return (name) => hides(name) || names.includes(name);
}

export function describeFacts(
  scope: Scope,
  request: RequestFacts,
  hides: Hides,
  omit?: readonly string[],
): void {
  const { status, redirect, userAgent, referer, error } = request;
  let url = maskUrl(request.url, hides);
  let params: Record<string, unknown> | undefined;
  for (const name in request.params) {
    const value = request.params[name];
    if (hides(name)) url = maskPathValue(url, value);
    if (omit?.includes(name)) continue;
    params ??= {};
    setMember(params, name, value);
  }
  const queryStart = url.indexOf("?") + 1;

  scope.setField("method", request.method);
  if (request.route !== undefined) scope.setField("route", request.route);
  scope.setField("url", url);
  if (params) scope.setField("params", params);
  if (queryStart > 0) scope.setField("query", parsePairs(url.slice(queryStart), omit));
  if (status !== undefined) scope.setField("status", status);
  if (redirect !== undefined) scope.setField("redirect", maskUrl(redirect, hides));
  if (userAgent !== undefined) scope.setField("userAgent", userAgent);
  if (referer !== undefined) scope.setField("referer", maskUrl(referer, hides));
  if (request.requestId !== undefined) scope.setField("requestId", request.requestId);

  if (error !== undefined) {
    const issues = validationIssues(error, hides);
    if (issues) scope.setField("validation", issues);
    scope.fail(withoutRequestText(error, { raw: request.url, masked: url }, issues));
  }
}

/** The headers and bodies that were asked for. */
function describeMessages(scope: Scope, request: EndedRequest, hides: Hides): void {
  const { exchange, options } = request;
  const { omit, maxBodyBytes: maxBytes = DEFAULT_MAX_BODY_BYTES } = options;
  const responded = request.status !== undefined;
  if (options.requestHeaders) {
    scope.setField("requestHeaders", pickHeaders(exchange.requestHeaders(), options.requestHeaders, hides));
  }
  if (options.responseHeaders && responded) {
    scope.setField(
      "responseHeaders",
      pickHeaders(exchange.responseHeaders(), options.responseHeaders, hides),
    );
  }
  if (options.requestBody) {
    const contentType = exchange.requestHeader("content-type");
    const contentEncoding = exchange.requestHeader("content-encoding");
    // Some parsers give `{}` for a request that has no body.
    const parsed = contentType === undefined ? undefined : request.parsedBody;
    const body = describeBody(request.requestSample, parsed, {
      contentType,
      contentEncoding,
      maxBytes,
      hides,
      omit,
    });
    if (body) scope.setField("requestBody", body);
  }
  if (options.responseBody && responded) {
    const contentType = exchange.responseHeader("content-type");
    const contentEncoding = exchange.responseHeader("content-encoding");
    const body = describeBody(request.responseSample, undefined, {
      contentType,
      contentEncoding,
      maxBytes,
      hides,
      omit,
    });
    if (body) scope.setField("responseBody", body);
  }
}

export function pickHeaders(
  headers: HeaderValues,
  wanted: true | readonly string[],
  hides: Hides,
): HeaderValues {
  const names = wanted === true ? Object.keys(headers) : wanted.map((name) => name.toLowerCase());
  const masking = hides("authorization");
  const picked: HeaderValues = Object.create(null);
  for (const name of names) {
    const value = headers[name];
    // HTTP/2's pseudo-headers repeat the method and the unmasked URL.
    if (value === undefined || name.startsWith(":")) continue;
    if (hides(name) || (masking && CREDENTIAL_HEADER.test(name))) picked[name] = MASK;
    else
      picked[name] = Array.isArray(value)
        ? value.map((item) => maskUrl(String(item), hides))
        : maskUrl(String(value), hides);
  }
  return picked;
}
