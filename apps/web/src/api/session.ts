import type { Session } from '@securecart/shared-types/contracts/auth';
import type { Permission } from '@securecart/shared-types/rules/permissions';
import { useSuspenseQuery } from '@tanstack/react-query';
import { clearDrafts, preferences } from '../lib/storage.ts';
import { api } from './client.ts';
import { hasStatus, isTransient } from './error.ts';
import { queryClient } from './queries.ts';

export type { Session };

/** Stands in while sign-ins can't be checked, so that the catalogue stays open. */
const UNCHECKED: Session = {
  kind: 'anonymous',
  csrfToken: null,
  user: null,
  permissions: [],
  mustEnrol: false,
  passwordConcern: null,
  expiresAt: null,
};

/** Set while a sign-out has not reached the API. Only the API can remove the cookie. */
const OWED_SIGN_OUT = 'owed-sign-out';

async function fetchSession(): Promise<Session> {
  const session = await api('GET /session');
  if (!preferences.get(OWED_SIGN_OUT)) return session;
  if (session.user) await api('DELETE /auth', { quiet: true });
  preferences.set(OWED_SIGN_OUT, null);
  return api('GET /session');
}

export const sessionQuery = {
  queryKey: ['GET /session', {}],
  queryFn: () => fetchSession().catch((error) => (hasStatus(error, 503) ? UNCHECKED : Promise.reject(error))),
  // Not fetched again unasked: if a lapsed sign-in showed up here, guarded pages would unmount with their forms.
  staleTime: Number.POSITIVE_INFINITY,
  refetchInterval: (): number | false => (currentSession() === UNCHECKED ? 5000 : false),
};

/** Tells this browser's other tabs that its user has signed out. */
export const signOutChannel = new BroadcastChannel('securecart.sign-out');

/** Who is calling. Nothing is rendered before that is known, so this never waits. */
export function useSession(): Session {
  return useSuspenseQuery(sessionQuery).data;
}

export function currentSession(): Session | undefined {
  return queryClient.getQueryData(sessionQuery.queryKey);
}

/** For hiding what the API would refuse anyway. */
export function useCan(): (permission: Permission) => boolean {
  const { permissions } = useSession();
  return (permission) => permissions.includes(permission);
}

/** Someone who can have a cart and orders: a guest, or anyone signed in. */
export function isShopper(session: Session | undefined): boolean {
  return session?.kind === 'guest' || Boolean(session?.user);
}

/** Call after signing in, verifying an address or changing one's own details. */
export async function reloadSession(): Promise<Session> {
  const before = currentSession();
  const session = await fetchSession();
  queryClient.setQueryData(sessionQuery.queryKey, session);
  if (session.user?.id !== before?.user?.id) {
    queryClient.resetQueries({
      predicate: ({ queryKey }) => !['GET /session', 'GET /shop'].includes(`${queryKey[0]}`),
    });
  }
  return session;
}

/** Loads a fresh page, the one sure way to leave nothing of the last user in memory. */
export function startAfresh(path: string): void {
  addEventListener('pagehide', clearDrafts);
  clearDrafts();
  location.replace(path);
}

/** For when the API has ended the sign-in already, as on closing an account. */
export function signedOut(path = '/'): void {
  signOutChannel.postMessage(null);
  startAfresh(path);
}

/** If the API is away or too busy, the browser forgets now, and tells it before showing anything again. */
export async function signOut(): Promise<void> {
  await api('DELETE /auth').catch((error) => {
    if (!isTransient(error) && !hasStatus(error, 429)) throw error;
    preferences.set(OWED_SIGN_OUT, 'yes');
    // Without storage nothing would finish the job, so the user must know.
    if (!preferences.get(OWED_SIGN_OUT)) throw error;
  });
  signedOut();
}
