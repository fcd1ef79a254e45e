package headers_test

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func fileOf(list []headers.Header) *fstest.MapFile {
	file := &fstest.MapFile{}
	for _, header := range list {
		file.Data = append(file.Data, header[:]...)
	}
	return file
}

func TestArchiveOfSeveralFiles(t *testing.T) {
	miner := testkit.NewMiner().Grow(120)
	archive, chain := testkit.Replay(t, headers.Regtest, fstest.MapFS{
		"9-99.headers": fileOf(miner.Range(9, 99)), "100-120.headers": fileOf(miner.Range(100, 120)),
		"README.txt": {}, "._9-99.headers": {},
	})
	require.Equal(t, miner.Tip(), chain.Tip())
	require.Equal(t, uint32(9), chain.Start().Height)
	_, err := archive.RawBlock(10)
	require.ErrorIs(t, err, headers.ErrNotFound)
}

func TestBadArchivesNameTheFile(t *testing.T) {
	two := fileOf(make([]headers.Header, 2))
	for cause, files := range map[string]fstest.MapFS{
		"not an archive": {"1.blk": {}},
		`"0-2.headers": it has 160 bytes, but 3 headers take 240`: {"0-2.headers": two},
		`"3-4.headers" does not begin where "0-1.headers" ends`:   {"0-1.headers": two, "3-4.headers": two},
		`"all.headers": the name must be`:                         {"all.headers": two},
		`"first.blk": a block's name must be`:                     {"0-1.headers": two, "first.blk": {}},
	} {
		_, err := headers.OpenArchive(files)
		require.ErrorContains(t, err, cause)
	}
}

func FuzzOpenArchive(f *testing.F) {
	f.Add("0-0.headers", fileOf(testkit.NewMiner().Range(0, 0)).Data)
	f.Fuzz(func(t *testing.T, name string, data []byte) {
		archive, err := headers.OpenArchive(fstest.MapFS{name: {Data: data}})
		if err != nil {
			return
		}
		// An archive that opens serves its file's bytes, beginning with the first.
		batch, err := archive.Headers(t.Context(), nil)
		require.NoError(t, err)
		require.NotEmpty(t, batch.Headers)
		served := fileOf(batch.Headers).Data
		require.Equal(t, data[:len(served)], served)
		require.Equal(t, len(served) < len(data), batch.More)
	})
}
