Creator	"yFiles"
Version	"2.18"
graph
[
	hierarchic	1
	label	""
	directed	1
	node
	[
		id	0
		label	"M&#xfc;hle"
		graphics
		[
			x	100.0
			y	100.0
			w	60.0
			type	"rectangle"
			fill	"#FFCC00"
		]
		LabelGraphics
		[
			text	"M&#xfc;hle"
			fontSize	12
		]
	]
	node
	[
		id	1
		label	"Farm &amp; Co"
		graphics
		[
			x	250.0
			y	140.0
		]
	]
	edge
	[
		source	0
		target	1
		graphics
		[
			targetArrow	"standard"
		]
	]
]
