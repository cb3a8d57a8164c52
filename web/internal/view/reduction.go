package view

import (
	g "maragu.dev/gomponents"

	"wellspring/web/internal/app"
)

func imagePane(*app.App) g.Node { return nil }

func reduceTab(*app.App) g.Node { return nil }
