/**
 * Ramified rectilinear polygons as parts of a product of two trees. Start at {@link
 * cat0.oracle.ramified.TreeEmbedding}.
 */
package cat0.oracle.ramified;
