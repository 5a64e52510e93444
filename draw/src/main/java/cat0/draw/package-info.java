/** {@link cat0.draw.Pictures} makes SVG files, and {@link cat0.draw.Viewer} serves a live page. */
package cat0.draw;
