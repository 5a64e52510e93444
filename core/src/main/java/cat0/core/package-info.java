/** CAT(0) rectangular and box complexes, and points in them. Start at {@link cat0.core.Complex}. */
package cat0.core;
