/** Shortest paths. Start at {@link cat0.query.Geodesics}. */
package cat0.query;
