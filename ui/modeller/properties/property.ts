/** The settings of an element that Espalier reads, as fields that read and write its BPMN. */
import type { WrittenTime } from '../../diagram/timing';

export interface Field<T = string> {
  label: string;
  hint?: string;
  value: T;
  write(value: T): void;
}

export interface Option {
  value: string;
  label: string;
}

/** A variable, and the FEEL that gives its value. */
export interface Pair {
  name: string;
  value: string;
}

export type Property =
  | (Field & { control: 'text'; suggestions?: string[] })
  | (Field & { control: 'choice'; options: Option[] })
  | (Field & {
      control: 'lines' | 'feel' | 'role' | 'lane' | 'assignees' | 'definition' | 'foreign';
    })
  | (Field<WrittenTime> & { control: 'timer' | 'deadline'; mayRepeat: boolean })
  | (Field<Pair[]> & { control: 'pairs'; side: 'input' | 'output' });

export interface Section {
  title: string;
  properties: Property[];
}
