/** Files and JGraphT graphs to complexes and back. Start at {@link cat0.formats.Formats}. */
package cat0.formats;
