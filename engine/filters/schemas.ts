import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';
import { HOLDER_OF, type List, LIST_NAMES, LISTS } from './lists.js';

/** The parameter by which a list takes examples. */
export const whereOf = (list: List) =>
  z
    .string()
    .max(LIMITS.filterCharacters)
    .optional()
    .describe(
      `Query by example: a JSON object of texts, under ${Object.keys(LISTS[list]).join(', ')}` +
        (HOLDER_OF[list] ? ', and `custom:` with the id of a custom field' : ''),
    );

/** The parameters of a list that has no filter but its examples. */
export const pageByExample = (list: List) => PageQuery.extend({ where: whereOf(list) });
export type PageByExample = z.output<ReturnType<typeof pageByExample>>;

const list = z.enum(LIST_NAMES);

const query = z
  .record(z.string().max(50), z.string())
  .refine(
    (given) => Object.entries(given).flat().join('').length <= LIMITS.filterCharacters,
    `A filter has up to ${LIMITS.filterCharacters} characters`,
  )
  .describe('The parameters in the address of the list’s screen');

const editable = {
  name: field.name,
  query,
  isShared: z.boolean().describe('Everybody can use it, on what they may read'),
  isDefault: z.boolean().describe('For the caller alone'),
};

export const NewFilter = z
  .strictObject({ list, ...editable })
  .partial({ isShared: true, isDefault: true });
export const FilterEdit = z.strictObject(editable).partial();
export const FiltersQuery = z.object({ list: list.optional() });

export const SavedFilter = z
  .object({
    id: field.id,
    list,
    ...editable,
    owner: field.Named,
    can: z.object({ edit: z.boolean(), remove: z.boolean() }),
  })
  .meta({ id: 'SavedFilter' });
export type SavedFilter = z.output<typeof SavedFilter>;
