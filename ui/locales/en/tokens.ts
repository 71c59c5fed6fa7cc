export default {
  title: 'API tokens',
  purpose: 'A token lets a script do all that you may do, through {api}.',
  api: 'the API',
  revoke: 'Revoke',
  revokeOne: 'Revoke {name}',
  revokeTitle: 'Revoke “{name}”?',
  revokeText: 'Whatever uses it stops working at once.',
  copy: 'Copy it now; it isn’t shown again:',
  none: 'You have no tokens.',
  name: 'Token name',
  nameHint: 'What is it for?',
  create: 'Create a token',
};
