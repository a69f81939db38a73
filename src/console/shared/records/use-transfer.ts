import { useSyncExternalStore } from 'react';
import { type Transfer, transferNow, watchTransfer } from '../../../runtime/exchange/transfer-state';

export const useTransfer = (): Transfer => useSyncExternalStore(watchTransfer, transferNow);
