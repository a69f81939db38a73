import '../common/no-eval';
import { DecodingWorker } from './decoder';
import { expose } from './worker';

expose(new DecodingWorker());
