/** On the class path this file is not needed. */
module quickstart {
  requires cat0.library;
}
