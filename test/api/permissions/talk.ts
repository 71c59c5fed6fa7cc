export const TALK = {};
