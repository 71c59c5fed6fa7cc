export const TIME = {};
