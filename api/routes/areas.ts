import * as commands from '../../engine/areas/commands.js';
import { AreaList, AreaView, listAreas } from '../../engine/areas/queries.js';
import { ById, Done } from '../../engine/fields.js';
import { route } from '../route.js';

export const areas = [
  route({
    method: 'get',
    path: '/areas',
    summary: 'All areas, unpaged',
    answer: AreaList,
    handle: ({ db, actor }) => listAreas(db, actor),
  }),
  route({
    method: 'post',
    path: '/areas',
    summary: 'Found an area, with its standard roles, its managers and its members',
    body: commands.NewArea,
    status: 201,
    answer: AreaView,
    handle: ({ db, actor, body }) => commands.createArea(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/areas/:id/contents',
    summary: 'How much an area holds',
    params: ById,
    answer: commands.AreaContents,
    handle: ({ db, actor, params }) => commands.readContents(db, actor, params.id),
  }),
  route({
    method: 'patch',
    path: '/areas/:id',
    summary: 'Rename or describe an area',
    params: ById,
    body: commands.AreaEdit,
    answer: AreaView,
    handle: ({ db, actor, params, body }) => commands.editArea(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/areas/:id',
    summary: 'Remove an empty area, with its roles',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => commands.removeArea(db, actor, params.id),
  }),
];
