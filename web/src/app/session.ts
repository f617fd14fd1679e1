// The user who is signed in and the server's reference data, for every screen.

import { createContext, use } from 'react';

import type { Schema } from '../api/client';

export interface Session {
  user: Schema<'Account'>;
  reference: Schema<'Reference'>;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return use(SessionContext)!;
}
