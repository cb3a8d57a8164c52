//go:build unix

package cli

import (
	"context"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/site"
)

func withPage(out, log io.Writer) Env {
	return Env{Out: Stream{Writer: out}, Err: Stream{Writer: log}, Site: func() (site.Files, error) {
		return site.Files{"index.html": []byte("the page")}, nil
	}}
}

func TestServesOnLoopbackUntilStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	said, status := make(chan string, 1), make(chan int)
	out := &watched{cue: "http://", then: func(text string) { said <- text }}
	go func() { status <- Run(ctx, []string{"serve"}, withPage(out, io.Discard)) }()

	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+/`).FindString(<-said)
	require.NotEmpty(t, address)
	response, err := http.Get(address)
	require.NoError(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	assert.Equal(t, "the page", string(body))
	stop()
	assert.Equal(t, exitDone, <-status)
}

func TestBusyPort(t *testing.T) {
	busy, err := net.Listen("tcp", loopback+":0")
	require.NoError(t, err)
	defer busy.Close()
	var log strings.Builder
	env := withPage(io.Discard, &log)

	assert.Equal(t, exitBadInput, Run(t.Context(), []string{"serve", "--addr", busy.Addr().String()}, env))
	assert.Contains(t, log.String(), "address already in use; choose another address with --addr")

	other, err := env.listen(busy.Addr().String(), true)
	require.NoError(t, err, "the default port gives way")
	defer other.Close()
	assert.True(t, other.Addr().(*net.TCPAddr).IP.IsLoopback())
	assert.Contains(t, log.String(), "is not free, so another port is used")
}
