import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';

export const useWays = () => useLoad(() => answer(api.GET('/session/ways')));
