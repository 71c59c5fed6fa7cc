import type { Api } from '../api/types';
import { formatDay, formatInstant } from '../common/format';

export const whenAndWhere = ({ day, at, place }: Api['MeetingSummary']): string =>
  [day ? formatDay(day) : formatInstant(at), place].filter(Boolean).join(' · ');
