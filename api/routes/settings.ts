import { editSettings, readSettings } from '../../engine/calendar/commands.js';
import { PlanningSettings } from '../../engine/calendar/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import * as types from '../../engine/task-types/types.js';
import { route } from '../route.js';

export const settings = [
  route({
    method: 'get',
    path: '/settings',
    summary: 'The company’s rules for codes and effort, and its currency',
    answer: PlanningSettings,
    handle: ({ db, actor }) => readSettings(db, actor),
  }),
  route({
    method: 'patch',
    path: '/settings',
    summary: 'Change those rules; existing codes stay',
    body: PlanningSettings.partial(),
    answer: PlanningSettings,
    handle: ({ db, actor, body }) => editSettings(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/task-types',
    summary: 'The types of task, by name',
    answer: pageOf(types.TaskTypeView),
    handle: ({ db }) => types.listTypes(db),
  }),
  route({
    method: 'post',
    path: '/task-types',
    summary: 'Add a type of task',
    body: types.NewTaskType,
    status: 201,
    answer: types.TaskTypeView,
    handle: ({ db, actor, body }) => types.saveType(db, actor, body),
  }),
  route({
    method: 'patch',
    path: '/task-types/:id',
    summary: 'Rename a type, or change the prefix of its new codes',
    params: ById,
    body: types.NewTaskType.partial(),
    answer: types.TaskTypeView,
    handle: ({ db, actor, params, body }) => types.saveType(db, actor, body, params.id),
  }),
  route({
    method: 'delete',
    path: '/task-types/:id',
    summary: 'Remove a type that no task has',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => types.removeType(db, actor, params.id),
  }),
];
