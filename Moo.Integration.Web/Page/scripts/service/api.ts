import type { Fault } from "./documents.js";

type Query = Record<string, string | number | undefined>;

/** An answer that is no success. The status is 0 if none came. */
export class Refusal extends Error {
  constructor(readonly status: number, readonly faults: Fault[]) {
    super(faults.map(fault => fault.message).join(" "));
  }
}

// A cookie would go to every port of this host, and with other sites' requests.
const tokenKey = `moo-token ${location.pathname}`;

export function useToken(token: string): void {
  sessionStorage.setItem(tokenKey, token);
}

export function hasToken(): boolean {
  return sessionStorage.getItem(tokenKey) !== null;
}

export async function get<T>(route: string, query: Query = {}): Promise<T> {
  return await (await send(route, query)).json() as T;
}

export async function post<T>(route: string, body: Blob | object, query: Query = {}): Promise<T> {
  const content = body instanceof Blob ? body : new Blob([JSON.stringify(body)], { type: "application/json" });
  return await (await send(route, query, { method: "POST", body: content })).json() as T;
}

export async function send(route: string, query: Query, request: RequestInit = {}): Promise<Response> {
  const url = new URL(`api/${route}`, document.baseURI);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, `${value}`);
  }

  const token = sessionStorage.getItem(tokenKey);
  const headers: HeadersInit = token === null ? {} : { Authorization: `Bearer ${token}` };
  const response = await fetch(url, { ...request, headers, redirect: "manual" }).catch(() => {
    throw new Refusal(0, [{ path: "", message: "The service cannot be reached. Try again when it is back." }]);
  });
  if (!response.ok) throw await refusalOf(response);
  return response;
}

/** Whether the service has moved on from the version or the state that a request took for granted. */
export function isOutdated(failure: unknown): boolean {
  return failure instanceof Refusal && failure.status === 409;
}

export function faultsOf(failure: unknown): Fault[] {
  return failure instanceof Refusal ? failure.faults : [{ path: "", message: `${failure}` }];
}

// An app that sends the browser to its own sign-in has ended the planner's session.
async function refusalOf(response: Response): Promise<Refusal> {
  const body = await response.json().catch(() => null) as { errors?: Fault[] } | null;
  if (Array.isArray(body?.errors) && body.errors.length > 0) return new Refusal(response.status, body.errors);
  return response.type === "opaqueredirect" || response.status === 401 || response.status === 403
    ? new Refusal(403, [{ path: "", message: "You are not signed in, or may not plan. Load the page again." }])
    : new Refusal(response.status, [{ path: "", message: `The service answered with status ${response.status}.` }]);
}
