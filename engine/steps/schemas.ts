import { z } from 'zod';
import { VariableView } from '../definitions/schemas.js';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { FormView } from '../forms/form.js';
import { PageQuery } from '../store/paging.js';

export const Completion = z.strictObject({
  outcome: z
    .union([z.string(), z.array(z.string()).max(100)])
    .nullish()
    .describe('An outcome’s id, or several where the step allows it. Optional with one button'),
  variables: field.variables.nullish(),
  comment: field.comment.nullish(),
  onBehalfOf: field.id.nullish().describe('For a manager or deputy: the one signer to sign for'),
});
export type Completion = z.output<typeof Completion>;

export const Completed = z.object({
  completed: z.boolean().describe('False while other signers have yet to sign'),
  rewoundTo: z.array(z.string()).describe('The names of the steps at which a rewind goes on'),
});

const from = field.id.nullish().describe('The signer whose place it is, where that isn’t plain');

export const HandOver = z.strictObject({
  to: field.id,
  from,
  comment: field.comment.nullish(),
});
export type HandOver = z.output<typeof HandOver>;

export const Undelegation = z.strictObject({ from });
export type Undelegation = z.output<typeof Undelegation>;

export const StepsQuery = PageQuery.extend({
  where: whereOf('steps'),
  projectId: field.id.optional(),
  mine: z
    .stringbool()
    .optional()
    .describe('Leaves out what the caller may complete only as a manager, or has delegated'),
});

const awayUntil = field.day.optional().describe('The last day, while they are away');

export const StepView = z
  .object({
    id: field.id,
    taskId: field.id,
    elementId: z.string(),
    name: z.string(),
    outcomes: z.array(z.object({ id: z.string(), label: z.string(), rewinds: z.boolean() })),
    multiple: z.boolean().describe('Several outcomes may be chosen'),
    description: z.string(),
    pass: z.int(),
    end: field.day,
    dueAt: field.instant.nullable().describe('The deadline of this pass'),
    projectId: field.id,
    projectName: z.string(),
    isApproval: z.boolean().describe('Then `/approvals/{projectId}` says what is asked for'),
    actsAs: z.enum(['signer', 'delegate', 'delegator', 'claimant', 'manager', 'deputy']),
    canRead: z.boolean().describe('False for a deputy who may not open the task itself'),
    hasDocuments: z.boolean(),
    canManage: z.boolean(),
    can: z.object({
      claim: z.boolean(),
      release: z.boolean(),
      delegate: z.array(field.id).describe('The signers for whom the caller may'),
      undelegate: z.array(field.id).describe('Likewise'),
      reassign: z.boolean(),
    }),
    needs: z.enum(['all', 'any']),
    signers: z.array(
      field.Named.extend({
        signed: z.boolean(),
        awayUntil,
        delegate: field.Named.extend({ comment: z.string().nullable(), awayUntil }).optional(),
        deputy: field.Named.optional().describe('Who may press for them because they are away'),
      }),
    ),
    form: FormView.nullable(),
    values: field.variables.describe('The variables that the form shows or reads'),
    variables: z
      .array(VariableView.extend({ value: z.unknown() }))
      .describe('What the next conditions read, and no form supplies'),
    handover: z
      .object({
        person: z.string().nullable(),
        step: z.string(),
        label: z.string(),
        comment: z.string().nullable(),
      })
      .nullable()
      .describe('The press that opened this step'),
  })
  .meta({ id: 'Step' });
export type StepView = z.input<typeof StepView>;

export const AnswerView = z
  .object({
    field: z.string(),
    label: z.string(),
    value: z.unknown(),
    chosen: z.array(z.string()).optional().describe('The labels of the chosen options'),
  })
  .meta({ id: 'Answer' });

export const PassView = z
  .object({
    id: field.id,
    number: z.int(),
    openedAt: field.instant,
    closedAt: field.instant.nullable(),
    endedAs: z.enum(['completed', 'rewound', 'interrupted', 'cancelled']).nullable(),
    presses: z.array(
      z.object({
        at: field.instant,
        person: field.Named.nullable(),
        onBehalfOf: z.array(field.Named),
        asDeputy: z.boolean(),
        outcomes: z.array(z.string()),
        label: z.string(),
        comment: z.string().nullable(),
        answers: z.array(AnswerView),
      }),
    ),
  })
  .meta({ id: 'Pass' });
