package table

// Doubt is the refusal of a table whose two columns of ends cannot be told. It holds what a user needs
// to choose them.
type Doubt struct {
	File    string     // the name of the file, if several were read
	Header  []string   // the names of the columns, or nil if the table has no header
	Rows    [][]string // the first rows of data; every row, and the header, is as long as Choices
	Choices []string   // by column: what ReadFiles takes for it, which is its name or else its number
	Likely  []int      // the places of two or more columns that could be meant, the likeliest pair first
	message string
}

func (d *Doubt) Error() string { return d.message }
