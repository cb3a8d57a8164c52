package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
	"unicode"
)

// Stream is standard output or standard error.
type Stream struct {
	Writer  io.Writer
	Columns int // of the terminal; 0 if it is none
}

// emit writes a result. A file or a pipe gets it exactly; a terminal gets no control characters.
func (env Env) emit(text string) error {
	if env.Out.Columns > 0 {
		text = escapeControls(strings.ReplaceAll(text, "\r\n", "\n"), "\n\t")
	}
	if _, err := io.WriteString(env.Out.Writer, text); err != nil {
		return fmt.Errorf("writing the result: %w", err)
	}
	return nil
}

// say writes a message, on a line of its own.
func (env Env) say(format string, args ...any) {
	fmt.Fprintln(env.Err.Writer, escapeControls(fmt.Sprintf(format, args...), "\n\t"))
}

// escapeControls escapes, as JSON would, the control characters and the bidirectional overrides
// in a text, other than those in keep. So a label in a file cannot steer the terminal.
func escapeControls(text, keep string) string {
	var out strings.Builder
	for _, r := range text {
		bidi := r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069
		if (unicode.IsControl(r) || bidi) && !strings.ContainsRune(keep, r) {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// redraw is how often a status line is drawn. A shorter run shows none.
const redraw = 200 * time.Millisecond

// statusLine shows the time and the progress of a long run, on a terminal only.
type statusLine struct {
	mu       sync.Mutex
	progress string
	stop     func() // erases the line
}

func (env Env) startStatus() *statusLine {
	line := &statusLine{progress: "working", stop: func() {}}
	if env.Err.Columns == 0 {
		return line
	}
	done := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() { line.draw(env.Err, done) })
	line.stop = func() {
		close(done)
		drawing.Wait()
	}
	return line
}

func (l *statusLine) set(format string, args ...any) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.progress = fmt.Sprintf(format, args...)
}

// draw overwrites with spaces, which works on terminals that know no escape codes.
func (l *statusLine) draw(on Stream, done <-chan struct{}) {
	began, ticks := time.Now(), time.Tick(redraw)
	width := on.Columns - 1 // a full line would wrap
	for drawn := false; ; drawn = true {
		select {
		case <-ticks:
			l.mu.Lock()
			text := fmt.Sprintf("%.1f s  %s", time.Since(began).Seconds(), escapeControls(l.progress, ""))
			l.mu.Unlock()
			fmt.Fprintf(on.Writer, "\r%-*.*s", width, width, text)
		case <-done:
			if drawn {
				fmt.Fprintf(on.Writer, "\r%*s\r", width, "")
			}
			return
		}
	}
}
