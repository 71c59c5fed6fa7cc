import { signedHeaders } from '../../../engine/webhooks/signing.js';

test('the signature is that of the Standard Webhooks libraries’ published test vector', () => {
  const [secret, id] = ['whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw', 'msg_p5jXN8AQM9LWM0D4loKWxJek'];
  expect(signedHeaders(secret, id, '{"test": 2432232314}', new Date(1614265330_999))).toEqual({
    'webhook-id': id,
    'webhook-timestamp': '1614265330',
    'webhook-signature': 'v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=',
  });
});
