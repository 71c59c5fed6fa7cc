export default {
  title: 'Signed-in devices',
  unknown: 'Unknown device',
  thisOne: 'This one',
  signedIn: 'Signed in {time} with {method}',
  from: 'from {address}',
  lastUsed: 'last used {time}',
  signOut: 'Sign out',
  signOutOne: 'Sign out {device}',
  signOutOthers: 'Sign out everywhere else',
  none: 'You are signed in nowhere.',
};
