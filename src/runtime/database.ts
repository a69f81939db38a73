import { openDatabase } from '../records/open';

export const database = openDatabase();
