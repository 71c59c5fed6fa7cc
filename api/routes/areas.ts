import { AreaList, listAreas } from '../../engine/areas/queries.js';
import { route } from '../route.js';

export const areas = [
  route({
    method: 'get',
    path: '/areas',
    summary: 'All areas, unpaged',
    answer: AreaList,
    handle: ({ db, actor }) => listAreas(db, actor),
  }),
];
