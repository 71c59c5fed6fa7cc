export const SECURITIES = {
  starttls: 'STARTTLS',
  tls: 'TLS from the start',
  none: 'None',
};

export const KINDS = {
  notification: 'Notification',
  digest: 'Digest',
  action: 'Automatic action',
  answer: 'Answer',
  invitation: 'Invitation',
  minutes: 'Minutes',
  test: 'Test',
};

export const STATUSES = {
  queued: 'Waiting',
  sending: 'Sending',
  sent: 'Sent',
  failed: 'Failed',
  kept: 'Kept',
  dropped: 'Dropped',
};

export const optionsOf = <T extends string>(words: Record<T, string>) =>
  (Object.entries(words) as [T, string][]).map(([value, label]) => ({ value, label }));
