import { doTask } from '@digestry/node/internal';
import './install';

export default doTask;
