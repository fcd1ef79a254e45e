package prover

// reader reads the fields of a proof. After the first fault it keeps that
// refusal and reads only zeros.
type reader struct {
	data  []byte
	pos   int
	fault *Refusal
}

func (r *reader) fail(format string, args ...any) {
	if r.fault == nil {
		r.fault = refuse(MalformedProof, format, args...)
	}
}

func (r *reader) take(field string, size uint64) []byte {
	if size > uint64(len(r.data)-r.pos) {
		r.fail("the proof ends inside %s", field)
	}
	if r.fault != nil {
		return nil
	}
	r.pos += int(size)
	return r.data[r.pos-int(size) : r.pos]
}

// finish reports the first fault, or bytes left over.
func (r *reader) finish() error {
	if r.pos < len(r.data) {
		r.fail("%d bytes follow the proof", len(r.data)-r.pos)
	}
	if r.fault != nil {
		return r.fault
	}
	return nil
}
