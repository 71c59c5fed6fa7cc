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
  | { control: 'named'; prefix: string; label: string; one: string; startsAsFeel?: boolean };

export interface Kind {
  value: string;
  label: string;
  slots: Slot[];
  /** What few actions need. */
  more?: Slot[];
}

const METHODS = [
  { value: '', label: 'GET, or POST with a body' },
  ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((value) => ({ value, label: value })),
];

export const KINDS: Kind[] = [
  { value: '', label: 'None: a person does it', slots: [] },
  {
    value: 'mail',
    label: 'Send mail',
    slots: [
      {
        control: 'value',
        name: 'to',
        label: 'To',
        hint: 'Addresses, logins, starter or starter-manager, with commas between.',
      },
      { control: 'value', name: 'subject', label: 'Subject' },
      {
        control: 'lines',
        name: 'text',
        label: 'Text',
        hint: 'Write {{ amount }} for the value of a variable.',
      },
    ],
    more: [
      { control: 'value', name: 'cc', label: 'Copy to' },
      { control: 'value', name: 'bcc', label: 'Blind copy to' },
    ],
  },
  {
    value: 'http',
    label: 'Call a web service',
    slots: [
      {
        control: 'value',
        name: 'url',
        label: 'URL',
        hint: 'Write {{ id }} for the value of a variable.',
      },
      { control: 'choice', name: 'method', label: 'Method', options: METHODS },
      { control: 'named', prefix: 'field.', label: 'Fields to send', one: 'Field' },
      { control: 'named', prefix: 'header.', label: 'Headers', one: 'Header' },
      { control: 'name', name: 'result', label: 'Variable for the answer' },
    ],
    more: [
      { control: 'value', name: 'user', label: 'User', hint: 'For Basic authentication.' },
      {
        control: 'value',
        name: 'password',
        label: 'Password',
        hint: 'Name a secret: {{ secrets.NAME }}.',
      },
      {
        control: 'lines',
        name: 'body',
        label: 'Whole body',
        hint: 'In place of fields. The header Content-Type says what it is.',
      },
    ],
  },
  {
    value: 'variables',
    label: 'Set variables',
    slots: [
      { control: 'named', prefix: '', label: 'Variables', one: 'Variable', startsAsFeel: true },
    ],
  },
  {
    value: 'progress',
    label: 'Set progress',
    slots: [{ control: 'value', name: 'percent', label: 'Percent', hint: 'From 0 to 100.' }],
  },
  {
    value: 'decision',
    label: 'Decide by a table',
    slots: [
      { control: 'table', name: 'table' },
      {
        control: 'name',
        name: 'result',
        label: 'Variable for the result',
        hint: 'Unless set, each output column sets its own.',
      },
    ],
  },
];

export const belongsTo = (slot: Slot, { name }: Input): boolean =>
  slot.control === 'named' ? name.startsWith(slot.prefix) : name === slot.name;
