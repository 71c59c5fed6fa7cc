import type { Api } from '../api/types';
import { apiAddress } from '../files/addresses';

export type Holder = Partial<Record<'taskId' | 'stepId' | 'resourceId' | 'issueId', string>>;

export const versionAddress = (id: string, version: number) =>
  apiAddress(`/documents/${id}/versions/${version}`);

export const holderPage = ({ type, id }: Api['Document']['holder']) =>
  `/${{ task: 'tasks', resource: 'people', issue: 'issues' }[type]}/${id}`;
