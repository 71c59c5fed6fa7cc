import { computed } from 'vue';
import { t } from '../locales/i18n';

export interface Input {
  name: string;
  /** Text with `{{ FEEL }}` in it or, after `=`, all FEEL. */
  value: string;
}

/** One input; or, with a `prefix`, any number of inputs that the designer names. */
export type Slot =
  | { control: 'value' | 'lines' | 'name'; name: string; label: string; hint?: string }
  | { control: 'choice'; name: string; label: string; options: { value: string; label: string }[] }
  | { control: 'table'; name: string }
  | {
      control: 'named';
      prefix: string;
      label: string;
      one: 'field' | 'header' | 'variable';
      startsAsFeel?: boolean;
    };

export interface Kind {
  value: string;
  label: string;
  slots: Slot[];
  /** What few actions need. */
  more?: Slot[];
}

const METHODS = computed(() => [
  { value: '', label: t('actions.getPostBody') },
  ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((value) => ({ value, label: value })),
]);

export const KINDS = computed((): Kind[] => [
  { value: '', label: t('actions.nonePersonDoes'), slots: [] },
  {
    value: 'mail',
    label: t('actions.sendMail'),
    slots: [
      {
        control: 'value',
        name: 'to',
        label: t('common.to'),
        hint: t('actions.addressesLoginsStarterStarter'),
      },
      { control: 'value', name: 'subject', label: t('common.subject') },
      {
        control: 'lines',
        name: 'text',
        label: t('common.text'),
        hint: t('actions.writeAmountValueVariable'),
      },
    ],
    more: [
      { control: 'value', name: 'cc', label: t('common.copyTo') },
      { control: 'value', name: 'bcc', label: t('common.blindCopyTo') },
    ],
  },
  {
    value: 'http',
    label: t('actions.callAWebService'),
    slots: [
      {
        control: 'value',
        name: 'url',
        label: t('actions.url'),
        hint: t('actions.writeIdValueVariable'),
      },
      { control: 'choice', name: 'method', label: t('actions.method'), options: METHODS.value },
      { control: 'named', prefix: 'field.', label: t('actions.fieldsToSend'), one: 'field' },
      { control: 'named', prefix: 'header.', label: t('actions.headers'), one: 'header' },
      { control: 'name', name: 'result', label: t('actions.variableForTheAnswer') },
    ],
    more: [
      {
        control: 'value',
        name: 'user',
        label: t('actions.user'),
        hint: t('actions.forBasicAuthentication'),
      },
      {
        control: 'value',
        name: 'password',
        label: t('common.password'),
        hint: t('actions.nameSecretSecretsName'),
      },
      {
        control: 'lines',
        name: 'body',
        label: t('actions.wholeBody'),
        hint: t('actions.inPlaceOfFields'),
      },
    ],
  },
  {
    value: 'variables',
    label: t('actions.setVariables'),
    slots: [
      {
        control: 'named',
        prefix: '',
        label: t('common.variables'),
        one: 'variable',
        startsAsFeel: true,
      },
    ],
  },
  {
    value: 'progress',
    label: t('actions.setProgress'),
    slots: [
      { control: 'value', name: 'percent', label: t('actions.percent'), hint: t('actions.fromTo') },
    ],
  },
  {
    value: 'decision',
    label: t('actions.decideByATable'),
    slots: [
      { control: 'table', name: 'table' },
      {
        control: 'name',
        name: 'result',
        label: t('actions.variableForTheResult'),
        hint: t('actions.unlessSetEachOutput'),
      },
    ],
  },
]);

export const belongsTo = (slot: Slot, { name }: Input): boolean =>
  slot.control === 'named' ? name.startsWith(slot.prefix) : name === slot.name;
