import type { Api } from '../api/types';
import { said, saidIfOwn } from '../locales/said';

export const headlineOf = ({ lines: [first], title }: Api['Notification']) =>
  first ? said(first.text) : saidIfOwn(title);
