// Package reduction is the home of the packages that turn an instance of one
// problem, the original, into an instance of another, its image:
//
//   - gadget reads and applies one reduction, written as a short text;
//   - placement positions the nodes of an image;
//   - chain applies several reductions in turn, and holds the built-in ones;
//   - check tests the claim of a chain on one instance;
//   - search looks for an instance that refutes the claim;
//   - mirror shows one solution, with its paths and cuts, on both sides;
//   - setcover reads and writes Set Cover instances.
//
// The tests in this folder try them together on every built-in reduction.
package reduction
