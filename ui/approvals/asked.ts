/** Lets a form whose change was refused hear that the shell's dialog has asked for its approval. */
import { onScopeDispose } from 'vue';
import type { Api } from '../api/types';

export type Request = Exclude<Api['ApprovalRequest'], { kind: 'week' }>;

const listeners = new Set<(request: Request) => unknown>();

export const tellAsked = (request: Request) => listeners.forEach((hear) => hear(request));

export function onAsked(hear: (request: Request) => unknown): void {
  listeners.add(hear);
  onScopeDispose(() => listeners.delete(hear));
}
