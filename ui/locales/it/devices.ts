export default {
  title: 'Dispositivi connessi',
  unknown: 'Dispositivo sconosciuto',
  thisOne: 'Questo',
  signedIn: 'Accesso del {time} con {method}',
  from: 'da {address}',
  lastUsed: 'ultimo uso {time}',
  signOut: 'Disconnetti',
  signOutOne: 'Disconnetti {device}',
  signOutOthers: 'Disconnetti tutti gli altri',
  none: 'Nessun dispositivo connesso.',
};
