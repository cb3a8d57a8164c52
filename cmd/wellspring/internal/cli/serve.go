package cli

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"wellspring/internal/codec/share"
	"wellspring/internal/site"
)

const (
	loopback       = "127.0.0.1"
	defaultAddress = share.ServedAt
)

func (env Env) serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the web app on this machine",
		Long: `Serve serves the web app from inside this program, and nothing else, until Ctrl-C.
Without --addr it takes a free port if 8080 is in use. The browser keeps drawings
for each address, so use the same one to find them again.`,
		Args:              exactArgs(),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	address := cmd.Flags().String("addr", defaultAddress, "the `HOST:PORT` to listen on; port 0 is any free one")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		files, err := env.Site()
		if err != nil {
			return err
		}
		listener, err := env.listen(*address, !cmd.Flags().Changed("addr"))
		if err != nil {
			return err
		}
		defer listener.Close()
		return env.serve(cmd.Context(), listener, files)
	}
	return cmd
}

// listen listens on the address, or on a free loopback port if that fails and anyPort is set.
func (env Env) listen(address string, anyPort bool) (net.Listener, error) {
	if _, _, err := net.SplitHostPort(address); err != nil {
		return nil, usagef("--addr is %q; use HOST:PORT, as in %s", address, defaultAddress)
	}
	listener, err := net.Listen("tcp", address)
	if err != nil && anyPort {
		env.say("%s is not free, so another port is used.", address)
		listener, err = net.Listen("tcp", loopback+":0")
	}
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address with --addr", err)
	}
	return listener, nil
}

func (env Env) serve(ctx context.Context, listener net.Listener, files site.Files) error {
	ctx, stop := interruptible(ctx)
	defer stop()
	server := &http.Server{Handler: site.Handler(files), ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute}
	context.AfterFunc(ctx, func() { _ = server.Close() })

	address := *listener.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() {
		env.say("Other machines can reach the app on port %d.", address.Port)
	}
	if address.IP.IsUnspecified() {
		address.IP = net.ParseIP(loopback)
	}
	if err := env.emit(fmt.Sprintf("Wellspring is at http://%s/\n", &address)); err != nil {
		return err
	}
	env.say("Ctrl-C stops it.")
	err := server.Serve(listener)
	if !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
