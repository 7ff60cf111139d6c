/** The bounds on inference. Each is far above real code, and reaching one leaves the declaration not checked. */

/** Constraints derived while one requirement is added. */
export const MAX_DERIVED_CONSTRAINTS = 5_000;
/** Calls nested as arguments whose types are still open. */
export const MAX_OPEN_CALL_DEPTH = 40;
/** Lambdas and references that one call has yet to type. */
export const MAX_OPEN_LAMBDAS = 400;
/** The parts of one inferred type, with its arguments at every depth. */
export const MAX_TYPE_SIZE = 1_000;
/** Implicit types that wait on one another. */
export const MAX_IMPLICIT_TYPE_CHAIN = 200;

export class LimitReached extends Error {}
