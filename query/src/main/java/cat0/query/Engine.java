package cat0.query;

import cat0.core.Point;

/** Answers queries on one complex, from any thread. Both points are known to belong to it. */
interface Engine {
  double distance(Point from, Point to);

  Geodesic between(Point from, Point to);
}
