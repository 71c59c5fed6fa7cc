import { computed } from 'vue';
import { writeEffort } from '../../../engine/typed/effort';
import { readNumber } from '../../../engine/typed/numbers';
import { deadlineOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import type { Editor } from './editor';
import type { Field, Property, Section } from './property';

const SIGNERS = computed(() => [
  { value: '', label: t('common.allMustSign') },
  { value: 'any', label: t('properties.theFirstPressDecides') },
]);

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
  const signers = editor.setting('signers', t('properties.withSeveralAssignees'));
  const value = signers.value.toLowerCase() === 'any' ? 'any' : '';
  return [
    { ...editor.setting('role', t('common.role')), control: 'role' },
    { ...editor.setting('assignee', t('properties.defaultAssignees')), control: 'assignees' },
    { ...signers, control: 'choice', options: SIGNERS.value, value },
  ];
}

function whenProperties(editor: Editor): Property[] {
  return [
    tidied(editor.setting('duration', t('common.workingDays'), t('properties.inThePlan')), (text) =>
      String(readNumber(text)),
    ),
    tidied(editor.setting('estimate', t('common.estimate'), t('properties.workSuchDH')), (text) =>
      writeEffort(useHabits().readEffort(text)),
    ),
    {
      control: 'deadline',
      label: t('common.deadline'),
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
  { title: t('common.who'), properties: whoProperties(editor) },
  { title: t('common.when'), properties: whenProperties(editor) },
];
