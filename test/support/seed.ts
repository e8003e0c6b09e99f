import * as fc from 'fast-check';

fc.configureGlobal({ seed: 20240920, numRuns: 100 });
