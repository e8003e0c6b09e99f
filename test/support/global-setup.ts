import { buildIfStale } from '../../electron/launch/build.ts';

// Workers, the engine's process and the command line run from dist/.
export default () => buildIfStale({ screens: false });
