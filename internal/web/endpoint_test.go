package web_test

import (
	"bufio"
	"io"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

func TestServicesOwnQueryIsSentAsTyped(t *testing.T) {
	e, err := web.ParseEndpoint("http://127.0.0.1:1/v1?z=a+b;c&rate=2&KEY&a=%2F", "rate")
	require.NoError(t, err)
	require.Equal(t, "http://127.0.0.1:1/v1?z=a+b;c&KEY&a=%2F", e.String())
	require.Equal(t, map[string]string{"rate": "2", "cert": ""}, e.Options)
}

func TestReplyThatIsNoHTTPDoesNotRepeatTheURL(t *testing.T) {
	listener := testkit.Listen(t)
	go func() {
		conn, err := listener.Accept()
		if err != nil {
			return
		}
		defer conn.Close()
		request := bufio.NewReader(conn)
		line, _ := request.ReadString('\n')
		_, _ = io.WriteString(conn, line)
		_, _ = io.Copy(io.Discard, request)
	}()
	u := &url.URL{Scheme: "http", Host: listener.Addr().String(), Path: "/v1/hunter2"}
	_, err := web.Get(t.Context(), web.NewClient(testkit.Patience, 1, nil), u)
	require.ErrorContains(t, err, `"/v1/…"`)
}

// FuzzParseEndpoint puts any text into an option and into a key. The first must not be sent, nor the second shown.
func FuzzParseEndpoint(f *testing.F) {
	f.Add("~/a+b@c;d#e%", "k%2Fy")
	f.Fuzz(func(t *testing.T, option, key string) {
		if strings.Contains(option+key, "&") {
			return
		}
		e, err := web.ParseEndpoint("http://127.0.0.1:1?cookie="+option+"&key=SECRET."+key, "cookie")
		if err != nil {
			require.NotContains(t, err.Error(), "SECRET")
			return
		}
		require.True(t, strings.HasPrefix(e.RawQuery, "key=SECRET."), e.RawQuery)
		require.NotContains(t, e.Excerpt(e.String())+e.UnknownOptions(), "key=SECRET")
	})
}
