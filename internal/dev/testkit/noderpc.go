package testkit

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"net/http"
)

// ErrNodeBusy means that a node's work queue is full.
var ErrNodeBusy = errors.New("the node is busy")

// CallNode calls a method of a real Bitcoin node, whose URL holds the credentials. result may be nil.
func CallNode(ctx context.Context, client *http.Client, url string, result any, method string, params ...any) error {
	call := map[string]any{"jsonrpc": "1.0", "id": 1, "method": method, "params": append([]any{}, params...)}
	body, err := json.Marshal(call)
	if err != nil {
		return err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return err
	}
	resp, err := client.Do(req)
	if err != nil {
		return err
	}
	defer resp.Body.Close()
	if resp.StatusCode == http.StatusServiceUnavailable {
		return ErrNodeBusy
	}
	reply := struct {
		Result any
		Error  *struct{ Message string }
	}{Result: result}
	if err := json.NewDecoder(resp.Body).Decode(&reply); err != nil {
		return err
	}
	if reply.Error != nil {
		return errors.New(reply.Error.Message)
	}
	return nil
}
