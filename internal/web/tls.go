package web

import (
	"crypto/tls"
	"errors"
	"fmt"
	"io/fs"
)

// TLS returns a listener's settings. It reads the files for every handshake, so
// that a renewed certificate needs no restart.
func TLS(certFile, keyFile string) (*tls.Config, error) {
	load := func(*tls.ClientHelloInfo) (*tls.Certificate, error) { return loadCertificate(certFile, keyFile) }

	// A first load reports bad files at the start, and not at a client's handshake.
	if _, err := load(nil); err != nil {
		return nil, err
	}
	return &tls.Config{
		GetCertificate:   load,
		MinVersion:       tls.VersionTLS12,
		CurvePreferences: []tls.CurveID{tls.X25519MLKEM768, tls.X25519, tls.CurveP256, tls.CurveP384},
	}, nil
}

func loadCertificate(certFile, keyFile string) (*tls.Certificate, error) {
	chain, chainErr := readPEMFile("certificate", certFile)
	key, keyErr := readPEMFile("key", keyFile)
	if err := errors.Join(chainErr, keyErr); err != nil {
		return nil, err
	}
	certificate, err := tls.X509KeyPair(chain, key)
	return &certificate, err
}

// readPEMFile does not repeat the path in its errors, since a key may have been pasted in its place.
func readPEMFile(what, path string) ([]byte, error) {
	text, err := ReadOptionFile(path)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("the %s cannot be read: %w", what, failure.Err)
	}
	if err != nil {
		return nil, fmt.Errorf("the %s is no regular file, or is over the limit of %d bytes", what, maxOptionFile)
	}
	return text, nil
}
