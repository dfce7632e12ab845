// The entry point of the Jupyter kernel. Jupyter starts it with the path of a connection file.
import { exitWithClient } from './apps/notebook/exit-with-client';
import { FAKEDATA_EXTENSION } from './apps/notebook/fakedata-extension';
import { startTslab } from './apps/notebook/tslab/extend-tslab';

const connectionFile = process.argv[2];
exitWithClient();
startTslab(connectionFile, FAKEDATA_EXTENSION);
