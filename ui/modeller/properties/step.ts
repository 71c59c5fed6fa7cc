import { writeEffort } from '../../../engine/typed/effort';
import { readNumber } from '../../../engine/typed/numbers';
import { deadlineOf } from '../../diagram/bpmn-reading';
import { useHabits } from '../../session/habits';
import type { Editor } from './editor';
import type { Field, Property, Section } from './property';

const SIGNERS = [
  { value: '', label: 'All must sign' },
  { value: 'any', label: 'The first press decides' },
];

/** Stores sums and shortcuts as what they come to. Other text is left for the checks to name. */
function tidied(field: Field, tidy: (text: string) => string): Property {
  const write = (text: string) => {
    try {
      field.write(tidy(text));
    } catch {
      field.write(text);
    }
  };
  return { ...field, control: 'text', write };
}

function whoProperties(editor: Editor): Property[] {
  const signers = editor.setting('signers', 'With several assignees');
  const value = signers.value.toLowerCase() === 'any' ? 'any' : '';
  return [
    { ...editor.setting('role', 'Role'), control: 'role' },
    { ...editor.setting('assignee', 'Default assignees'), control: 'assignees' },
    { ...signers, control: 'choice', options: SIGNERS, value },
  ];
}

function whenProperties(editor: Editor): Property[] {
  return [
    tidied(editor.setting('duration', 'Working days', 'In the plan. One unless set.'), (text) =>
      String(readNumber(text)),
    ),
    tidied(editor.setting('estimate', 'Estimate', 'Work, such as 1:30 or 2d 4h.'), (text) =>
      writeEffort(useHabits().readEffort(text)),
    ),
    {
      control: 'deadline',
      label: 'Deadline',
      mayRepeat: false,
      value: deadlineOf(editor.target),
      write: ({ value, inWorkingDays }) =>
        editor.update(editor.target, {
          'espalier:due': value || undefined,
          'espalier:workingDays': inWorkingDays ? 'true' : undefined,
        }),
    },
  ];
}

export const stepSections = (editor: Editor): Section[] => [
  { title: 'Who', properties: whoProperties(editor) },
  { title: 'When', properties: whenProperties(editor) },
];
