/** Geodesics in box complexes of any dimension. Users reach them through {@code cat0.query}. */
package cat0.box;
