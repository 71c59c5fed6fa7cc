const only = (folder, allowed) => ({
  name: `${folder}-imports`,
  severity: 'error',
  from: { path: `^${folder}/` },
  to: {
    pathNot: `^(${[folder, ...allowed].join('|')})(/|\\.ts$)|node_modules`,
    dependencyTypesNot: ['core'],
  },
});

const never = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    only('engine', ['definitions']),
    only('workflows', ['engine']),
    only('api', ['engine', 'workflows/(client|dispatcher)']),
    only('ui', [
      'definitions',
      'engine/calendar/(days|working-days)',
      'engine/typed',
      'engine/files/names',
      'engine/(limits|collections)',
    ]),
    only('migrations', []),
    never('engine-knows-no-transport', '^engine/', { path: 'node_modules/(koa|@koa|@temporalio)' }),
    never('api-writes-no-sql', '^api/', { path: 'node_modules/(knex|pg|objection)/' }),
    never('workflow-code-takes-only-types', '^workflows/code/', {
      pathNot: '^workflows/code/|@temporalio/workflow',
      dependencyTypesNot: ['type-only'],
    }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(ui/api/schema|\\./schema$|\\.\\./api/schema$)' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
