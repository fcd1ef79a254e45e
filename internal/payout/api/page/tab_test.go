package page_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// tab is a page in a real Chromium.
type tab struct {
	t     *testing.T
	ctx   context.Context
	width int64
}

// The widths of a window.
const phone, desktop = 360, 900

func openTab(t *testing.T, handler http.Handler, width int64) tab {
	browser, err := exec.LookPath("chromium")
	testkit.Need(t, err == nil, "chromium")
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browser),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	)
	timed, cancel := context.WithTimeout(context.Background(), testkit.Patience)
	t.Cleanup(cancel)
	allocator, cancel := chromedp.NewExecAllocator(timed, options...)
	t.Cleanup(cancel)
	ctx, cancel := chromedp.NewContext(allocator)
	t.Cleanup(cancel)
	p := tab{t, ctx, width}
	p.do(chromedp.EmulateViewport(width, 700), chromedp.Navigate(server.URL))
	return p
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	require.NoError(p.t, chromedp.Do(p.ctx, steps...))
}

// run runs a script in the page.
func (p tab) run(script string) {
	p.t.Helper()
	p.do(chromedp.Evaluate[chromedp.Void](script))
}

// eval returns the value of an expression, as text.
func (p tab) eval(script string) string {
	p.t.Helper()
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String("+script+")"))
	require.NoError(p.t, err)
	return result
}

// sees waits until the page shows a text.
func (p tab) sees(text string) {
	p.t.Helper()
	testkit.Await(p.t, text, func() bool { return strings.Contains(p.eval("document.body.innerText"), text) })
}

// press reaches a button, a link or a fold with the Tab key, presses Enter,
// and waits for any other view to replace this one.
func (p tab) press(label string) {
	p.t.Helper()
	const controls = `[...document.querySelectorAll("button, a, summary")]`
	testkit.Await(p.t, label, func() bool {
		return p.eval(fmt.Sprintf("%s.some((c) => c.innerText === %q)", controls, label)) == "true"
	})
	const focused = `document.activeElement.matches("button, a, summary") && document.activeElement.textContent`
	for presses := 0; p.eval(focused) != label; presses++ {
		require.Less(p.t, presses, 400, "the keyboard cannot reach %q", label)
		p.do(chromedp.KeyEvent("\t"))
	}
	p.run(`window.left = document.activeElement.hash ? document.getElementById("view").firstChild : null`)
	p.do(chromedp.KeyEvent("\r"))
	testkit.Await(p.t, "another view", func() bool { return p.eval("!left?.isConnected") == "true" })
}

func (p tab) fill(selector, text string) {
	p.run(fmt.Sprintf(`document.querySelector(%q).value = ""`, selector))
	p.do(chromedp.SendKeys(selector, text))
}

// downloads presses a button, and returns the name and the text of the file that it saves.
func (p tab) downloads(label string) string {
	p.run(`window.saved = ""
		URL.createObjectURL = (blob) => { window.blob = blob }
		HTMLAnchorElement.prototype.click = async function () { saved = this.download + " " + await blob.text() }`)
	p.press(label)
	testkit.Await(p.t, "a download", func() bool { return p.eval("saved") != "" })
	return p.eval("saved")
}

// shoot checks that nothing sticks out sideways, on a phone in the dark and on a desktop.
// It saves a picture of each if CAIRNTEST_SCREENSHOTS names a folder.
func (p tab) shoot(name string) {
	for scheme, width := range map[string]int64{"dark": phone, "light": desktop} {
		p.do(chromedp.EmulateViewport(width, 500))
		features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
		_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
		require.NoError(p.t, err)
		require.Equal(p.t, "true", p.eval("document.documentElement.scrollWidth <= innerWidth"), name)
		if dir := os.Getenv("CAIRNTEST_SCREENSHOTS"); dir != "" {
			picture, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
			require.NoError(p.t, err)
			require.NoError(p.t, os.WriteFile(filepath.Join(dir, name+"-"+scheme+".png"), picture, 0o600))
		}
	}
	p.do(chromedp.EmulateViewport(p.width, 700))
}
