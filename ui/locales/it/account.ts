export default {
  title: 'Il mio account',
  yourPassword: 'La tua password',
  presentPassword: 'Password attuale',
  changePassword: 'Cambia password',
  passwordChanged: 'La password è stata cambiata e le altre sessioni sono terminate.',
  singleSignOn: 'Single sign-on',
  connected: 'Il tuo account è collegato a {provider}.',
  connect: 'Collega a {provider}',
  connectTitle: 'Collega i tuoi account',
  connectText: 'D’ora in poi accederai qui con l’account che stai per usare presso il provider.',
};
