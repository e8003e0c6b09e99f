// `node run.js SCRIPT ARGS…` installs what is missing, then runs one of the project's scripts on a suitable Node.
import { handOver, installPackages, suitableNode } from './setup.js';

installPackages();
handOver(suitableNode(), process.argv.slice(2));
