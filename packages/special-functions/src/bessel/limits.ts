export const MAX_ORDER = 1e6;
/** The power of e that a scaled result may carry. */
export const MAX_GROWTH = 1e8;
/** Below it the ratios of neighbouring orders overflow. */
export const SMALLEST_ARGUMENT = 1e-290;
