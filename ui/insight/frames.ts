import type { Api } from '../api/types';
import { t } from '../locales/i18n';

type Pass = Api['Replay']['passes'][number];

export interface Frame {
  at: string;
  pass: Pass;
  isOpening: boolean;
}

/** Each pass's opening and end, in order. At one instant, what ends comes before what that opens. */
export function framesOf(passes: Pass[]): Frame[] {
  return passes
    .flatMap((pass) => [
      { at: pass.openedAt, pass, isOpening: true },
      ...(pass.closedAt ? [{ at: pass.closedAt, pass, isOpening: false }] : []),
    ])
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

/** The last frame of each element, but for those that a rewind has sent back to waiting since. */
export function standingAfter(frames: Frame[], onward: Api['Replay']['onward']): Frame[] {
  const last = new Map<string, Frame>();
  for (const frame of frames) {
    const { elementId, number } = frame.pass;
    if (frame.isOpening && number > 1) for (const id of onward[elementId] ?? []) last.delete(id);
    last.set(elementId, frame);
  }
  return [...last.values()];
}

const ENDINGS = {
  completed: 'done',
  rewound: 'waiting',
  interrupted: 'failed',
  cancelled: 'skipped',
} as const;

export const statusAt = ({ pass, isOpening }: Frame) =>
  isOpening || !pass.endedAs ? 'active' : ENDINGS[pass.endedAs];

export function sentenceOf({ pass, isOpening }: Frame): string {
  const { name, number, endedAs, person, button } = pass;
  if (isOpening || !endedAs)
    return number >= 2
      ? t('insight.nameBeganPassNumber', { name, number })
      : t('insight.nameBegan', { name });
  return endedAs === 'completed' && person
    ? t('insight.personPressedButtonName', { person, button, name })
    : {
        completed: t('insight.nameWasCompleted', { name }),
        rewound: t('insight.nameWasWithdrawn', { name }),
        interrupted: t('insight.nameWasInterrupted', { name }),
        cancelled: t('insight.wasCutOff', { name }),
      }[endedAs];
}
