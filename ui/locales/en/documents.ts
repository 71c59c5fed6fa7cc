export default {
  text: 'Text',
  link: 'Link',
  version: 'Version {number}',
  lockedBy: 'Locked by {name}',
  attach: 'Attach documents',
};
