export const CHANNELS = {};
