// Package docs gives the page the glossary, so that each term is explained in one place. It carries no promise.
package docs

import _ "embed"

// Glossary is glossary.md.
//
//go:embed glossary.md
var Glossary string
