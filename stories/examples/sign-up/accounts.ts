import { delay } from '../network.js';

export interface Account {
  workspace: string;
  email: string;
  topics: string[];
}

export function readAccount(data: FormData): Account {
  return {
    workspace: String(data.get('workspace')).toLowerCase(),
    email: String(data.get('email')),
    topics: data.getAll('topic').map(String),
  };
}

/** Stands in for a server: it takes its time, and refuses a name that is taken. */
export async function register({ workspace }: Account, taken: string[], latency: number) {
  await delay(latency);
  if (taken.includes(workspace)) throw new Error(`The name “${workspace}” is taken.`);
}
