package anyfile

// lineFormats lists the formats that have one record on each line.
func lineFormats() []format { return nil }
