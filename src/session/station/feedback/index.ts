import type { FeedbackName } from '../../record';
import type { FeedbackRule } from './rule';
import { trueFeedback } from './true-feedback';

export const feedbackRules: Record<FeedbackName, FeedbackRule> = { true: trueFeedback };
