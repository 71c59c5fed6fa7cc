export default {
  title: 'My account',
  yourPassword: 'Your password',
  presentPassword: 'Present password',
  changePassword: 'Change password',
  passwordChanged: 'Your password is changed, and your other sign-ins have ended.',
  singleSignOn: 'Single sign-on',
  connected: 'Your account is connected to {provider}.',
  connect: 'Connect to {provider}',
  connectTitle: 'Connect your accounts',
  connectText: 'The account that you use at the provider next will sign you in here from then on.',
};
