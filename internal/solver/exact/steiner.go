package exact

// solveSteiner works on an instance that is a Steiner tree problem.
func (s *solver) solveSteiner() {}
